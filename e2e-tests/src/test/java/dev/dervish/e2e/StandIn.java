package dev.dervish.e2e;

import com.sun.net.httpserver.HttpServer;
import dev.dervish.study.TimeAxis;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** PVWatts, the NSRDB, the WIND Toolkit and the URDB on loopback. The replies are made, in the shapes of saved ones. */
final class StandIn implements AutoCloseable {
    static final String KEY = "made-key-of-the-outside-services";
    static final String EMAIL = "analyst@example.org";
    static final String LABEL = "made0000000000000000rate";
    static final int RATES = 520;
    /** 600 W from 09:00 to 15:00. */
    static final double KWH_PER_KW = 0.6 * 6 * 365;

    record Reply(int status, String body, Duration delay, String retryAfter) {
        Reply(int status, String body) {
            this(status, body, Duration.ZERO, "");
        }
    }

    /** The path and parameters of each call, decoded. */
    final List<String> calls = new CopyOnWriteArrayList<>();

    /** Sent, in turn, in place of the usual replies. */
    final java.util.Queue<Reply> script = new java.util.concurrent.ConcurrentLinkedQueue<>();

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    StandIn() throws IOException {
        server.setExecutor(java.util.concurrent.Executors.newCachedThreadPool());
        server.createContext("/", exchange -> {
            URI uri = exchange.getRequestURI();
            calls.add(uri.getPath() + "?" + uri.getQuery());
            Map<String, String> given = new HashMap<>();
            Stream.of(uri.getRawQuery().split("&", -1))
                    .map(pair -> pair.split("=", 2))
                    .forEach(pair -> given.put(pair[0], java.net.URLDecoder.decode(pair[1], StandardCharsets.UTF_8)));
            Reply reply = Optional.ofNullable(script.poll()).orElseGet(() -> usual(uri.getPath(), given));
            if (!reply.retryAfter.isEmpty()) {
                exchange.getResponseHeaders().add("Retry-After", reply.retryAfter);
            }
            exchange.sendResponseHeaders(reply.status, 0);
            LockSupport.parkNanos(reply.delay.toNanos());
            exchange.getResponseBody().write(reply.body.getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        server.start();
    }

    /** Settings under which no call can leave the machine. */
    static Map<String, String> nowhere() {
        return Map.of(
                "DERVISH_DATA_URL",
                Launcher.DEAD_MIRROR,
                "DERVISH_NLR_URL",
                Launcher.DEAD_MIRROR,
                "DERVISH_URDB_URL",
                Launcher.DEAD_MIRROR);
    }

    Map<String, String> settings() {
        String url = "http://127.0.0.1:" + server.getAddress().getPort();
        return Map.of(
                "DERVISH_NLR_URL",
                url,
                "DERVISH_URDB_URL",
                url,
                "DERVISH_NLR_API_KEY",
                KEY,
                "DERVISH_URDB_API_KEY",
                KEY,
                "DERVISH_NLR_EMAIL",
                EMAIL);
    }

    private static Reply usual(String path, Map<String, String> given) {
        if (!KEY.equals(given.get("api_key"))) {
            return new Reply(
                    403,
                    path.endsWith(".csv")
                            ? "Error Code,Error Message\nAPI_KEY_INVALID,Made words"
                            : "{\"error\": {\"code\": \"API_KEY_INVALID\", \"message\": \"Made words\"}}");
        }
        return switch (path) {
            case "/api/pvwatts/v8.json" -> new Reply(200, pvWatts(given, 1500));
            case "/utility_rates" -> new Reply(200, "{\"items\": [" + rates(given) + "]}");
            case "/api/nsrdb/v2/solar/nsrdb-GOES-tmy-v4-0-0-download.csv" -> new Reply(200, sun());
            case "/api/wind-toolkit/v2/wind/wtk-download.csv" -> new Reply(200, wind());
            default -> new Reply(404, "{\"error\": {\"code\": \"NOT_FOUND\"}}");
        };
    }

    private static boolean sunny(int hour) {
        return hour % 24 >= 9 && hour % 24 < 15;
    }

    /** Like the service, it echoes the key. */
    static String pvWatts(Map<String, String> given, int meters) {
        return """
{"inputs": %s, "errors": [], "warnings": [], "station_info": {"distance": %s, "weather_data_source": "made sun at %s m"}, "outputs": {"ac": %s}}""".formatted(
                        Launcher.JSON.valueToTree(given),
                        meters,
                        meters,
                        IntStream.range(0, TimeAxis.HOURS)
                                .mapToObj(hour -> sunny(hour) ? 600 : 0)
                                .toList());
    }

    private static String rates(Map<String, String> given) {
        if (given.containsKey("getpage")) {
            String year = Collections.nCopies(12, Collections.nCopies(24, 0)).toString();
            return !given.get("getpage").equals(LABEL) ? "" : """
{"label": "%s", "utility": "Made Power & Light", "name": "General", "energyratestructure": [[{"rate": 0.2, "unit": "kWh"}]], "energyweekdayschedule": %s, "energyweekendschedule": %s}""".formatted(LABEL, year, year);
        }
        // Two records share a name, and the newer is on the second page.
        return IntStream.range(
                        0,
                        given.getOrDefault("ratesforutility", "Made Power & Light")
                                        .equals("Made Power & Light")
                                ? RATES
                                : 0)
                .skip(Integer.parseInt(given.get("offset")))
                .limit(Math.min(500, Integer.parseInt(given.get("limit"))))
                .mapToObj(index -> """
{"label": "%s", "utility": "Made Power & Light", "sector": "Commercial", "name": "%s", "startdate": %s}""".formatted(
                                index == 510 ? LABEL : "made" + index,
                                index % 500 == 10 ? "General" : "Rate " + index,
                                1_500_000_000 + 86_400 * index))
                .collect(Collectors.joining(","));
    }

    private static String rows(int year, java.util.function.IntFunction<String> cells) {
        return IntStream.range(0, TimeAxis.HOURS)
                .mapToObj(hour -> {
                    LocalDate day = LocalDate.ofYearDay(2017, 1 + hour / 24);
                    return year + "," + day.getMonthValue() + "," + day.getDayOfMonth() + "," + hour % 24 + ",30,"
                            + cells.apply(hour) + "\n";
                })
                .collect(Collectors.joining());
    }

    static String sun() {
        return "Source,Location ID,Latitude,Longitude,Time Zone,Elevation,Local Time Zone\nNSRDB,1,40,-105,-7,1600,-7\n"
                + "Year,Month,Day,Hour,Minute,GHI,DNI,DHI,Temperature,Wind Speed,Surface Albedo,Pressure\n"
                + rows(2015, hour -> (sunny(hour) ? "400,500,100" : "0,0,0") + ",15,2,0.2,830");
    }

    static String wind() {
        return "SiteID,1,Site Timezone,-7,Data Timezone,-7,Longitude,-105,Latitude,40\n"
                + "Year,Month,Day,Hour,Minute,wind speed at 80m (m/s),air temperature at 80m (C),surface air pressure (Pa),air pressure at 100m (Pa),air pressure at 200m (Pa)\n"
                + rows(2012, hour -> (hour % 2 == 0 ? 14 : 1) + ",15,102300,101100,99900,N/A");
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
