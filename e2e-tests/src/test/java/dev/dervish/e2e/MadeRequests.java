package dev.dervish.e2e;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dervish.cli.suite.Suite;
import dev.dervish.formats.JsonWriter;
import dev.dervish.study.TimeAxis;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Requests for the platform's tests. */
final class MadeRequests {
    static final String ZONE = "America/Los_Angeles";

    private MadeRequests() {}

    /** Each hour of 2024 by the local clock. */
    static Stream<String> leapYear() {
        java.time.ZonedDateTime start = LocalDate.of(2024, 1, 1).atStartOfDay(java.time.ZoneId.of(ZONE));
        return IntStream.range(0, TimeAxis.LEAP_HOURS)
                .mapToObj(hour -> start.plusHours(hour).toLocalDateTime().toString());
    }

    /** The example office with net metering, falling energy tiers, rising demand tiers and a ratchet. */
    static ObjectNode tiered() throws IOException {
        return of(Suite.TIERS);
    }

    static ObjectNode of(Suite study) throws IOException {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        JsonWriter.write(study.request(), json);
        return (ObjectNode) Launcher.JSON.readTree(json.toByteArray());
    }

    /** The example office, which must carry its critical load through 48 hours from a start in each season. */
    static ObjectNode fourOutages() throws IOException {
        return of(Suite.OUTAGES);
    }

    /** The same with lost load at a price, a microgrid upgrade, and a generator that has a fuel curve and runs all year. */
    static ObjectNode backedUp() throws IOException {
        ObjectNode request = fourOutages();
        request.withObjectProperty("Site").put("min_resil_time_steps", 4);
        request.withObjectProperty("Financial")
                .put("microgrid_upgrade_cost_fraction", 0.001)
                .put("value_of_lost_load_per_kwh", 0.2);
        request.withObjectProperty("Settings").put("optimality_tolerance", 0.01);
        request.withObjectProperty("Generator")
                .put("min_kw", 50)
                .put("max_kw", 50)
                .put("only_runs_during_grid_outage", false)
                .put("electric_efficiency_half_load", 0.29)
                .put("om_cost_per_kwh", 0.01)
                .put("fuel_cost_per_gallon", 1.5);
        return request;
    }

    /** A large hotel with the example's sun and tariff, a battery, and an engine that cannot run below half its size. */
    static ObjectNode hotel() throws IOException {
        ObjectNode request = (ObjectNode) Launcher.JSON.readTree(Project.EXAMPLE.toFile());
        request.remove("Meta");
        request.putObject("ElectricLoad").put("doe_reference_name", "LargeHotel");
        request.putObject("SpaceHeatingLoad");
        request.putObject("DomesticHotWaterLoad");
        request.putObject("ExistingBoiler").put("fuel_cost_per_mmbtu", 6);
        request.putObject("CHP")
                .put("prime_mover", "recip_engine")
                .put("fuel_cost_per_mmbtu", 6)
                .put("installed_cost_per_kw", 1800)
                .put("max_kw", 1000)
                .put("min_turn_down_fraction", 0.5);
        request.withObjectProperty("Settings").put("timeout_seconds", 120);
        return request;
    }

    /** A steady site with a small engine, and whatever else the heating load's section holds. */
    static String heated(String load) {
        return flat(100, """
        , "SpaceHeatingLoad": {%s}, "ExistingBoiler": {"fuel_cost_per_mmbtu": 10},
        "CHP": {"fuel_cost_per_mmbtu": 5, "min_kw": 60, "max_kw": 60, "standby_rate_per_kw_per_month": 1}""".formatted(load));
    }

    /** That office in a dated leap year, with two arrays, every kind of incentive and a replacement. */
    static ObjectNode everyDollar() throws IOException {
        ObjectNode request = tiered();
        ObjectNode load = request.withObjectProperty("ElectricLoad").put("year", 2024);
        leapYear().forEach(load.putArray("timestamps")::add);
        IntStream.range(0, 24)
                .forEach(hour -> load.withArrayProperty("loads_kw").add(500));
        request.withObjectProperty("Site").put("time_zone", ZONE);
        ObjectNode array = (ObjectNode) request.get("PV");
        request.putArray("PV")
                .add(array.deepCopy()
                        .put("max_kw", 1500)
                        .put("state_ibi_fraction", 0.1)
                        .put("state_ibi_max", 1e5)
                        .put("utility_rebate_per_kw", 50)
                        .put("federal_rebate_per_kw", 20)
                        .put("macrs_bonus_fraction", 0.4))
                .add(array.deepCopy()
                        .put("max_kw", 700)
                        .put("existing_kw", 200)
                        .put("production_incentive_per_kwh", 0.02)
                        .put("production_incentive_years", 7));
        request.withObjectProperty("ElectricStorage")
                .put("min_kw", 100)
                .put("max_kw", 100)
                .put("min_kwh", 200)
                .put("max_kwh", 200)
                .put("replace_cost_per_kwh", 120)
                .put("macrs_option_years", 7)
                .put("macrs_bonus_fraction", 0);
        request.withObjectProperty("Financial")
                .put("owner_discount_rate_fraction", 0.08)
                .put("owner_tax_rate_fraction", 0.3);
        return request;
    }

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
