package dev.dervish.gateway.store;

import dev.dervish.study.Value;
import java.util.List;

/** The few figures of a study that lists show, under the names of REopt's summary. */
final class Headline {
    private static final List<String> FROM_REQUEST = List.of(
            "description=Meta.description",
            "address=Meta.address",
            "doe_reference_name=ElectricLoad.doe_reference_name",
            "urdb_rate_name=ElectricTariff.urdb_response.name");

    private static final List<String> FROM_OUTPUTS = List.of(
            "npv_us_dollars=Financial.npv",
            "lcc_us_dollars=Financial.lcc",
            "net_capital_costs=Financial.initial_capital_costs_after_incentives",
            "total_capital_costs=Financial.initial_capital_costs",
            "year_one_savings_us_dollars=Financial.year_one_total_operating_cost_savings_before_tax",
            "pv_kw=PV.size_kw",
            "wind_kw=Wind.size_kw",
            "gen_kw=Generator.size_kw",
            "chp_kw=CHP.size_kw",
            "batt_kw=ElectricStorage.size_kw",
            "batt_kwh=ElectricStorage.size_kwh");

    private static final int LONGEST_TEXT = 500;

    private Headline() {}

    static Value.Members ofRequest(Value request) {
        return pick(Value.Members.NONE, FROM_REQUEST, request);
    }

    static Value.Members withOutputs(Value.Members headline, Value outputs) {
        return pick(headline, FROM_OUTPUTS, outputs);
    }

    private static Value.Members pick(Value.Members start, List<String> picks, Value source) {
        Value.Members headline = start;
        for (String pick : picks) {
            String[] parts = pick.split("=", 2);
            Value found = source.at(parts[1].split("\\.", -1));
            if (found instanceof Value.Text text) {
                headline = headline.with(
                        parts[0],
                        new Value.Text(text.value()
                                .substring(
                                        0, Math.min(LONGEST_TEXT, text.value().length()))));
            } else if (found instanceof Value.Quantity) {
                headline = headline.with(parts[0], found);
            }
        }
        return headline;
    }
}
