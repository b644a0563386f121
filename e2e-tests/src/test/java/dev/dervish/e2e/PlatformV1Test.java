package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Version 1 of REopt's API, on the command line and over HTTP. */
class PlatformV1Test {
    private static JsonNode result(Api api, String request) {
        String id = api.call("POST", "/v1/job/", request)
                .expect(201)
                .get("run_uuid")
                .asText();
        api.result(id);
        return api.get("/v1/job/" + id + "/results").expect(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"v1-existing-pv-storage", "v1-pv-storage-tou"})
    void aReferenceCaseHoldsAndIsTheSameOverHttp(String name, @TempDir Path folder) throws Exception {
        Path example = Project.shared("cases/" + name);
        JsonNode local = new Launcher(folder)
                .succeed("run", example.resolve("request.json"), "--json")
                .json()
                .at("/outputs/Scenario/Site");
        ReferenceCasesTest.assertHolds(example, local);
        assertThat(result(Cluster.get().newTenant(), Files.readString(example.resolve("request.json")))
                        .at("/outputs/Scenario/Site")
                        .equals(local))
                .isTrue();
    }

    @Test
    void theOtherRoutesAnswerAndFaultsHaveVersionOnesNames() throws Exception {
        Api api = Cluster.get().newTenant();
        String request = """
            {"Scenario": {"user_uuid": "someone", "Site": {"latitude": 40, "longitude": -105, "PV": {"max_kw": 0}, "Storage": {"soc_min_pct": 0.2},
              "LoadProfile": {"doe_reference_name": "FlatLoad", "annual_kwh": 8760},
              "ElectricTariff": {"blended_annual_rates_us_dollars_per_kwh": 0.1, "blended_annual_demand_charges_us_dollars_per_kw": 0}}}}""";
        JsonNode result = result(api, request);
        assertThat(result.at("/outputs/Scenario/Site/ElectricTariff/year_one_bill_us_dollars")
                        .asDouble())
                .isEqualTo(876);
        assertThat(result(api, result.get("inputs").toString()).at("/outputs/Scenario/Site"))
                .as("its inputs are a request")
                .isEqualTo(result.at("/outputs/Scenario/Site"));

        String job = "/v1/job/" + result.at("/outputs/Scenario/run_uuid").asText();
        assertThat(api.get(job + "/proforma").text()).startsWith("PK");
        assertThat(api.get(job + "/resilience_stats").expect(200).at("/outage_sim_results/resilience_by_timestep"))
                .hasSize(8760);
        assertThat(api.get("/v1/user/someone/summary").expect(200).get("scenarios"))
                .hasSize(1);
        assertThat(api.get("/v1/help")
                        .expect(200)
                        .at("/Scenario/Site/PV/installed_cost_us_dollars_per_kw/default")
                        .asInt())
                .isEqualTo(1600);
        assertThat(api.get("/v1/generator_efficiency?generator_kw=100")
                        .expect(200)
                        .has("slope_gal_per_kwh"))
                .isTrue();
        for (String route : List.of("annual_kwh", "simulated_load")) {
            assertThat(api.get("/v1/" + route + "?latitude=40&longitude=-105&doe_reference_name=FlatLoad&annual_kwh=5")
                            .expect(200)
                            .get("annual_kwh")
                            .asInt())
                    .isEqualTo(5);
        }
        assertThat(api.call("POST", "/v1/job", request.replace("0.2", "20"))
                        .expect(400)
                        .at("/messages/input_errors/0")
                        .asText())
                .startsWith("Scenario.Site.Storage.soc_min_pct: 20 is out of range");
    }
}
