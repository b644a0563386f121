package dev.dervish.gateway.store;

import dev.dervish.study.Value;
import java.util.List;

/** The few figures of a study that lists show, with the names and meanings of REopt's summary. */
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
            "replacements_present_cost_after_tax=Financial.replacements_present_cost_after_tax",
            "lifecycle_capital_costs_plus_om_after_tax=Financial.lifecycle_capital_costs_plus_om_after_tax",
            "pv_kw=PV.size_kw",
            "wind_kw=Wind.size_kw",
            "gen_kw=Generator.size_kw",
            "chp_kw=CHP.size_kw",
            "batt_kw=ElectricStorage.size_kw",
            "batt_kwh=ElectricStorage.size_kwh");

    private static final int LONGEST_TEXT = 500;

    private Headline() {}

    static Value.Members ofRequest(Value request) {
        Value.Members headline = pick(Value.Members.NONE, FROM_REQUEST, request);
        return request.at("ElectricLoad", "loads_kw").isBlank()
                ? headline
                : headline.with("doe_reference_name", new Value.Text("Custom"));
    }

    static Value.Members withOutputs(Value.Members headline, Value outputs) {
        Value money = outputs.at("Financial");
        Value bills = outputs.at("ElectricTariff");
        double capital = money.at("lifecycle_generation_tech_capital_costs").number()
                + money.at("lifecycle_storage_capital_costs").number()
                - money.at("lifecycle_production_incentive_after_tax").number();
        double saving = bills.at("year_one_bill_before_tax_bau").number()
                - bills.at("year_one_bill_before_tax").number()
                + bills.at("year_one_export_benefit_before_tax").number()
                - bills.at("year_one_export_benefit_before_tax_bau").number();
        Value.Members picked = pick(headline, FROM_OUTPUTS, outputs);
        if (outputs.at("PV").isList()) {
            picked = picked.with(
                    "pv_kw",
                    new Value.Quantity(outputs.at("PV").elements().stream()
                            .mapToDouble(array -> array.at("size_kw").number())
                            .sum()));
        }
        return picked.with("total_capital_costs", toTheCent(capital))
                .with("year_one_savings_us_dollars", toTheCent(saving));
    }

    private static Value toTheCent(double dollars) {
        return Double.isFinite(dollars) ? new Value.Quantity(Math.rint(dollars * 100) / 100) : new Value.Null();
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
