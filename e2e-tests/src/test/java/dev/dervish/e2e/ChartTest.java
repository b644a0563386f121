package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartTest {
    private static final Set<String> CUSTOM =
            Set.of("Kafka", "KafkaNodePool", "KafkaUser", "Cluster", "ScaledObject", "ServiceMonitor");

    @TempDir
    Path folder;

    private static Path[] values(String profiles) {
        return Stream.of(profiles.split(" ", -1))
                .filter(name -> !name.isEmpty())
                .map(name -> Project.ROOT.resolve("deploy/values/" + name + ".yaml"))
                .toArray(Path[]::new);
    }

    /** Where Kubernetes's own types have no such field. */
    private static List<String> unknownFields(Object model, String path) throws ReflectiveOperationException {
        List<String> found = new ArrayList<>();
        if (model instanceof Collection<?> items) {
            for (Object item : items) {
                found.addAll(unknownFields(item, path));
            }
        } else if (model instanceof io.fabric8.kubernetes.api.model.KubernetesResource) {
            for (java.lang.reflect.Method getter : model.getClass().getDeclaredMethods()) {
                if (getter.getName().equals("getAdditionalProperties")) {
                    ((Map<?, ?>) getter.invoke(model)).keySet().forEach(name -> found.add(path + "." + name));
                } else if (getter.getName().startsWith("get")
                        && getter.getParameterCount() == 0
                        && java.lang.reflect.Modifier.isPublic(getter.getModifiers())) {
                    found.addAll(unknownFields(
                            getter.invoke(model), path + "." + getter.getName().substring(3)));
                }
            }
        }
        return found;
    }

    private static List<String> unknownFields(JsonNode object) throws ReflectiveOperationException {
        HasMetadata typed = new KubernetesSerialization().unmarshal(object.toString());
        assertThat(typed instanceof GenericKubernetesResource)
                .as(typed.getKind())
                .isEqualTo(CUSTOM.contains(typed.getKind()));
        return unknownFields(typed instanceof GenericKubernetesResource ? typed.getMetadata() : typed, typed.getKind());
    }

    @Test
    void theCheckFindsAMisspeltField() throws Exception {
        JsonNode gateway = Chart.render().one("Deployment", "gateway");
        ((ObjectNode) gateway.at("/spec/template/spec/containers/0/livenessProbe")).put("periodSecs", 1);
        assertThat(unknownFields(gateway))
                .containsExactly("Deployment.Spec.Template.Spec.Containers.LivenessProbe.periodSecs");
    }

    @ParameterizedTest
    @CsvSource({"'', 7", "own, 7", "operators, 6", "standalone, 1", "own air-gapped, 7", "standalone air-gapped, 1"})
    void eachProfileLintsAndRendersIntoConfinedPods(String profiles, int services) throws Exception {
        LintResult lint = lint(values(profiles));
        assertThat(lint.isFailed()).as("%s", lint.getMessages()).isFalse();
        Chart chart = Chart.render(values(profiles));
        for (JsonNode object : chart.objects()) {
            assertThat(unknownFields(object)).isEmpty();
        }
        assertThat(chart.all("NetworkPolicy")).hasSize(services);
        assertThat(chart.all("PodDisruptionBudget")).hasSize(services > 1 ? services : 0);
        assertThat(chart.all("Deployment")).hasSize(services).allSatisfy(deployment -> {
            JsonNode pod = deployment.at("/spec/template/spec");
            assertThat(pod.at("/securityContext/runAsNonRoot").asBoolean()).isTrue();
            assertThat(pod.findValuesAsText("readOnlyRootFilesystem")).containsOnly("true");
            assertThat(pod.at("/containers/0").fieldNames())
                    .toIterable()
                    .contains("startupProbe", "livenessProbe", "readinessProbe", "resources");
            assertThat(pod.get("volumes")
                            .valueStream()
                            .map(volume -> volume.get("name").asText()))
                    .containsExactlyInAnyOrderElementsOf(pod.findValues("volumeMounts").stream()
                            .flatMap(mounts -> mounts.findValuesAsText("name").stream())
                            .distinct()
                            .toList());
        });
    }

    /** Lint takes no values, so a copy of the chart has them as its own. */
    private LintResult lint(Path... values) throws IOException {
        Path copy = Chart.copy(text -> text);
        JsonNode merged = Chart.YAML.readTree(copy.resolve("values.yaml").toFile());
        for (Path file : values) {
            merged = Chart.YAML.readerForUpdating(merged).readValue(file.toFile());
        }
        Chart.YAML.writeValue(copy.resolve("values.yaml").toFile(), merged);
        return new Helm(copy).lint().strict().call();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "kafka: {bootstrapp: x}|bootstrapp",
                "autoscaling: {minReplicas: 20}|above maxReplicas",
                "autoscaling: {mode: keda}|prometheusUrl",
                "ingress: {enabled: true, host: a}|tlsSecret",
                "airGapped: true|image.registry"
            })
    void wrongValuesAreRefusedByName(String values, String reason) throws IOException {
        Path file = Files.writeString(folder.resolve("values.yaml"), values);
        assertThatThrownBy(() -> Chart.render(file)).hasMessageContaining(reason);
    }

    @Test
    void airGappedTakesEveryImageFromItsRegistryAndReachesNothingPublic() throws IOException {
        Chart chart = Chart.render(values("own air-gapped"));
        assertThat(chart.objects().stream().flatMap(object -> object.findValuesAsText("image").stream()))
                .hasSize(9)
                .allMatch(image -> image.startsWith("images.example.com/energy/"));
        assertThat(chart.all("NetworkPolicy").stream()
                        .flatMap(policy -> policy.at("/spec/egress").valueStream()))
                .allMatch(rule -> rule.has("to"));
    }

    @Test
    void onlyTheGatewayHasTheAdministratorsKeyAndTheOperatorAloneSetsTheWorkers() throws IOException {
        Chart chart = Chart.render();
        assertThat(chart.all("Deployment").stream()
                        .filter(deployment -> deployment.toString().contains("admin-key")))
                .containsExactly(chart.one("Deployment", "gateway"));
        assertThat(chart.one("Deployment", "solver").get("spec").has("replicas"))
                .isFalse();
    }

    @Test
    void strimzisClientSettingsTakeTheLoginFromItsSecret() throws IOException {
        Files.writeString(folder.resolve("jaas"), "made login");
        Properties given = new Properties();
        given.load(new StringReader(Chart.render(values("operators"))
                .one("ConfigMap", "kafka-client")
                .at("/data/client.properties")
                .asText()
                .replace("/etc/dervish/kafka", folder.toString())));
        given.put("bootstrap.servers", "127.0.0.1:9");
        assertThat(new org.apache.kafka.clients.admin.AdminClientConfig(given)
                        .getPassword("sasl.jaas.config")
                        .value())
                .isEqualTo("made login");
    }

    @Test
    void theImageScriptBuildsEveryImageThatTheChartAndComposeName() throws Exception {
        String built = new Launcher(folder, Map.of("ENGINE", "echo"))
                .runAs(Project.ROOT.resolve("deploy/images/build"))
                .out();
        Stream<String> composed =
                Chart.YAML
                        .readTree(Project.ROOT.resolve("deploy/compose.yaml").toFile())
                        .findValuesAsText("image")
                        .stream()
                        .map(image -> image.replaceAll("\\$\\{\\w+:-|}", ""));
        Stream<String> charted = Stream.of(Chart.render(), Chart.render(values("standalone air-gapped")))
                .flatMap(chart -> chart.objects().stream())
                .flatMap(object -> object.findValuesAsText("image").stream());
        assertThat(Stream.concat(composed, charted)
                        .map(image -> image.replaceFirst(".*/", ""))
                        .filter(image -> image.startsWith("dervish-"))
                        .distinct())
                .hasSize(9)
                .allMatch(image -> built.contains("--tag " + image + " "));
    }
}
