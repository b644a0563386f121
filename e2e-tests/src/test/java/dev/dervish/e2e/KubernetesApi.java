package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.kubernetes.api.model.apps.DeploymentBuilder;
import io.fabric8.kubernetes.client.ConfigBuilder;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientBuilder;
import io.fabric8.kubernetes.client.server.mock.KubernetesCrudDispatcher;
import io.fabric8.kubernetes.client.server.mock.KubernetesMockServer;
import io.fabric8.mockwebserver.MockWebServer;
import io.fabric8.mockwebserver.http.MockResponse;
import io.fabric8.mockwebserver.http.RecordedRequest;
import java.net.InetAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fabric8's mock of the Kubernetes API on loopback, with the chart's solver Deployment in it. */
final class KubernetesApi implements AutoCloseable {
    static final String WORKERS = "dervish-solver";

    private static final Pattern PATH = Pattern.compile(
            "/apis/([^/]+)/v1/namespaces/" + Chart.NAMESPACE + "/(\\w+)(?:/([^/?]+))?(/\\w+)?(?:\\?.*)?");
    private static final String OWN = "the test";
    private static final Map<String, String> VERBS =
            Map.of("GET", "get", "PUT", "update", "PATCH", "patch", "POST", "create");

    final KubernetesClient own;

    /** Run once, between an operator's reading the replicas and its writing them. */
    final AtomicReference<Runnable> meanwhile = new AtomicReference<>();

    /** The operators, by name, whose calls fail. */
    final Set<String> cutOff = ConcurrentHashMap.newKeySet();

    private final List<RecordedRequest> calls = new CopyOnWriteArrayList<>();
    private final KubernetesMockServer server = new KubernetesMockServer(
            new io.fabric8.mockwebserver.Context(),
            new MockWebServer(),
            new HashMap<>(),
            new KubernetesCrudDispatcher() {
                @Override
                public MockResponse dispatch(RecordedRequest request) {
                    String caller = String.valueOf(request.getHeader("User-Agent"));
                    if (!caller.equals(OWN)) {
                        calls.add(request);
                    }
                    return cutOff.contains(caller) ? new MockResponse().setResponseCode(403) : super.dispatch(request);
                }
            },
            false);

    KubernetesApi() {
        server.init(InetAddress.getLoopbackAddress(), 0);
        own = client(OWN);
        own.resource(new DeploymentBuilder()
                        .withNewMetadata()
                        .withName(WORKERS)
                        .endMetadata()
                        .withNewSpec()
                        .withReplicas(1)
                        .endSpec()
                        .build())
                .create();
    }

    String url() {
        return "http://127.0.0.1:" + server.getPort();
    }

    KubernetesClient client(String name) {
        return new KubernetesClientBuilder()
                .withHttpClientFactory(new io.fabric8.kubernetes.client.jdkhttp.JdkHttpClientFactory() {})
                .withConfig(new ConfigBuilder(io.fabric8.kubernetes.client.Config.empty())
                        .withMasterUrl(url())
                        .withNamespace(Chart.NAMESPACE)
                        .withUserAgent(name)
                        .withHttp2Disable(true)
                        .build())
                .withHttpClientBuilderConsumer(http ->
                        http.addOrReplaceInterceptor("meanwhile", new io.fabric8.kubernetes.client.http.Interceptor() {
                            @Override
                            public void before(
                                    io.fabric8.kubernetes.client.http.BasicBuilder builder,
                                    io.fabric8.kubernetes.client.http.HttpRequest request,
                                    RequestTags tags) {
                                if (request.method().equals("PUT") && !name.equals(OWN)) {
                                    Optional.ofNullable(meanwhile.getAndSet(null))
                                            .ifPresent(Runnable::run);
                                }
                            }
                        }))
                .build();
    }

    int replicas() {
        return own.apps().deployments().withName(WORKERS).get().getSpec().getReplicas();
    }

    /** The operators' calls that a Role does not allow. */
    List<String> beyond(JsonNode role) {
        assertThat(calls).isNotEmpty();
        return calls.stream()
                .filter(call -> {
                    Matcher path = PATH.matcher(call.getPath());
                    return !path.matches()
                            || role.get("rules")
                                    .valueStream()
                                    .noneMatch(rule -> lists(rule, "apiGroups", path.group(1))
                                            && lists(
                                                    rule,
                                                    "resources",
                                                    path.group(2) + Objects.toString(path.group(4), ""))
                                            && lists(rule, "verbs", VERBS.get(call.getMethod()))
                                            && (!rule.has("resourceNames")
                                                    || lists(rule, "resourceNames", path.group(3))));
                })
                .map(RecordedRequest::getRequestLine)
                .distinct()
                .toList();
    }

    private static boolean lists(JsonNode rule, String field, String value) {
        return rule.get(field).valueStream().anyMatch(item -> item.asText().equals(value));
    }

    @Override
    public void close() {
        own.close();
        server.destroy();
    }
}
