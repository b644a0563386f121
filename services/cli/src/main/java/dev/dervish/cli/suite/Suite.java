package dev.dervish.cli.suite;

import dev.dervish.formats.JsonReader;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;

/** The studies that are timed when no request is given. Each is the made office with some changes, and needs no outside data. */
public enum Suite {
    HOURLY(1, "{}"),
    FIFTEEN_MINUTES(4, "{}"),
    /** Net metering, falling energy tiers, rising demand tiers and a ratchet. */
    TIERS(1, """
            {"ElectricUtility.net_metering_limit_kw": 2500,
             "ElectricTariff.urdb_response.energyratestructure": [[{"rate": 0.095, "max": 150000}, {"rate": 0.075}],
               [{"rate": 0.135, "max": 150000}, {"rate": 0.115}], [{"rate": 0.21, "max": 150000}, {"rate": 0.19}]],
             "ElectricTariff.urdb_response.flatdemandstructure": [[{"rate": 16, "max": 500}, {"rate": 19}]],
             "ElectricTariff.urdb_response.lookbackpercent": 0.8, "ElectricTariff.urdb_response.lookbackrange": 11}"""),
    /** The critical load is carried through 48 hours from a start in each season. */
    OUTAGES(1, """
            {"ElectricUtility.outage_start_time_steps": [400, 2600, 4800, 7000],
             "ElectricUtility.outage_durations": [48], "Site.min_resil_time_steps": 48}"""),
    /** Beside PV and the battery, an engine that cannot run below half its size. */
    CHP(1, """
            {"SpaceHeatingLoad.fuel_loads_mmbtu_per_hour": %s, "ExistingBoiler.fuel_cost_per_mmbtu": 6,
             "CHP": {"prime_mover": "recip_engine", "fuel_cost_per_mmbtu": 6, "installed_cost_per_kw": 1800,
               "max_kw": 1000, "min_turn_down_fraction": 0.5}}"""),
    POWER_FACTOR(1, """
            {"ElectricLoad.power_factor": 0.85, "ElectricUtility.min_power_factor": 0.9}""");

    private final int stepsPerHour;

    /** The new value at each path. */
    private final String changes;

    Suite(int stepsPerHour, String changes) {
        this.stepsPerHour = stepsPerHour;
        this.changes = changes;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Value.Members request() throws IOException {
        Value.Members request = parse(MadeOffice.request(stepsPerHour));
        for (Map.Entry<String, Value> change : parse(changes.formatted(MadeOffice.boilerFuelMmbtuPerHour()))
                .values()
                .entrySet()) {
            request = request.withAt(change.getKey(), change.getValue());
        }
        return request;
    }

    private static Value.Members parse(String json) throws IOException {
        return JsonReader.readObject(
                        new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)), "suite", new Messages())
                .orElseThrow();
    }
}
