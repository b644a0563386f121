package dev.dervish.e2e;

import com.fasterxml.jackson.databind.JsonNode;

/** Requests for the platform's tests. */
final class MadeRequests {
    private MadeRequests() {}

    /** No technology and a steady load, so that the bill is $876 for each kW. */
    static String flat(int loadKw) {
        return flat(loadKw, "");
    }

    static String flat(int loadKw, String more) {
        return """
                {"Site": {"latitude": 40, "longitude": -105},
                 "ElectricLoad": {"doe_reference_name": "FlatLoad", "annual_kwh": %s},
                 "ElectricTariff": {"blended_annual_energy_rate": 0.1}%s}""".formatted(8760L * loadKw, more);
    }

    static double bill(JsonNode result) {
        return result.at("/outputs/ElectricTariff/year_one_bill_before_tax").asDouble();
    }

    /** Paid to consume at 15 minutes, with a lossy battery: many seconds of long tasks. */
    static String slow() {
        return flat(100, """
                , "Settings": {"time_steps_per_hour": 4},
                "ElectricStorage": {"min_kw": 300, "max_kw": 300, "min_kwh": 50, "max_kwh": 50, "inverter_efficiency_fraction": 0.7, "installed_cost_constant": 0}""").replace("0.1}", "-0.1}");
    }
}
