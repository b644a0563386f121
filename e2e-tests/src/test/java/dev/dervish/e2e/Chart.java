package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.marcnuri.helm.Helm;
import com.marcnuri.helm.TemplateCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The chart as real Helm renders it, for a release named dervish. */
record Chart(List<JsonNode> objects) {
    static final Path FOLDER = Project.ROOT.resolve("charts/dervish");
    static final String NAMESPACE = "energy";
    static final YAMLMapper YAML = new YAMLMapper();

    /**
     * What stands in for a pod's surroundings.
     *
     * @param addresses what each URL or mounted folder is here
     */
    record Place(String name, Path folder, int port, Map<String, String> secrets, Map<String, String> addresses) {
        String localise(String text) {
            String local = text.equals("0.0.0.0") ? "127.0.0.1" : text.equals("8080") ? String.valueOf(port) : text;
            return addresses.keySet().stream()
                    .filter(local::startsWith)
                    .findFirst()
                    .map(address -> addresses.get(address) + local.substring(address.length()))
                    .orElse(local);
        }
    }

    static Path copy(UnaryOperator<String> change) throws IOException {
        Path copy = Files.createTempDirectory(Project.ROOT.resolve("e2e-tests/target"), "chart")
                .resolve("dervish");
        try (Stream<Path> files = Files.walk(FOLDER)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = copy.resolve(FOLDER.relativize(file));
                Files.createDirectories(target.getParent());
                Files.writeString(target, change.apply(Files.readString(file)));
            }
        }
        return copy;
    }

    /** The library leaves hooks out of its output, so here they are not marked as such. */
    static Chart render(Path... values) throws IOException {
        TemplateCommand command = new Helm(copy(text -> text.replace("helm.sh/hook:", "hook:")))
                .template()
                .withName("dervish")
                .withNamespace(NAMESPACE)
                .withKubeVersion("v1.33.0");
        Stream.of(values).forEach(command::withValuesFile);
        return new Chart(YAML
                .copy()
                .enable(com.fasterxml.jackson.core.JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(command.call())
                .readAll()
                .stream()
                .filter(JsonNode::isObject)
                .toList());
    }

    List<JsonNode> all(String kind) {
        return objects.stream()
                .filter(object -> object.get("kind").asText().equals(kind))
                .toList();
    }

    JsonNode one(String kind, String part) {
        return all(kind).stream()
                .filter(object -> object.at("/metadata/name").asText().equals("dervish-" + part))
                .findFirst()
                .orElseThrow();
    }

    /** A pod's container as a process, with its own command, arguments and environment. More options go before -jar. */
    Child process(String component, Place place, Map<String, String> more, String... options) {
        JsonNode container = (component.equals("test")
                        ? one("Pod", component).at("/spec")
                        : one("Deployment", component).at("/spec/template/spec"))
                .at("/containers/0");
        Path application = Project.ROOT.resolve(
                "services/" + component + (component.equals("ingestion") ? "/service" : "") + "/target/quarkus-app");
        List<String> command = Stream.of("command", "args")
                .flatMap(part -> container.get(part).valueStream())
                .map(JsonNode::asText)
                .flatMap(word ->
                        word.equals("-jar") ? Stream.concat(Stream.of(options), Stream.of(word)) : Stream.of(word))
                .map(word -> word.equals("java")
                        ? Child.java()
                        : word.startsWith("/app/")
                                ? application + word.substring("/app".length())
                                : place.localise(word))
                .toList();
        Map<String, String> environment = new HashMap<>(more);
        for (JsonNode variable : container.get("env")) {
            JsonNode secret = variable.at("/valueFrom/secretKeyRef");
            String value = variable.has("value")
                    ? place.localise(variable.get("value").asText())
                    : secret.isObject() ? place.secrets.get(secret.get("key").asText()) : place.name;
            if (value != null) {
                environment.put(variable.get("name").asText(), value);
            } else {
                assertThat(secret.get("optional").asBoolean())
                        .as("%s is there", secret)
                        .isTrue();
            }
        }
        return new Child(place.name, place.folder, command, environment);
    }
}
