package dev.dervish.ingestion.web;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Where one provider's services are, and what they are called with.
 *
 * @param variables the start of the names of its settings, for messages
 */
public record Provider(
        String variables, String baseUrl, String key, Optional<String> email, Duration timeLimit, boolean offline) {
    /** Set to true, it forbids every call out. */
    public static final String OFFLINE = "DERVISH_OFFLINE";

    static final String DEMO_KEY = "DEMO_KEY";

    private static final int USUAL_SECONDS = 60;

    /** The National Laboratory of the Rockies, formerly NREL, whose old host no longer resolves. */
    public static Provider nlr(Function<String, Optional<String>> setting) {
        return of("DERVISH_NLR", "https://developer.nlr.gov", setting, setting.apply("NREL_DEVELOPER_API_KEY"));
    }

    public static Provider openEi(Function<String, Optional<String>> setting) {
        return of("DERVISH_URDB", "https://api.openei.org", setting, Optional.empty());
    }

    private static Provider of(
            String variables, String usualUrl, Function<String, Optional<String>> setting, Optional<String> otherKey) {
        return new Provider(
                variables,
                setting.apply(variables + "_URL").orElse(usualUrl).strip().replaceFirst("/+$", ""),
                setting.apply(variables + "_API_KEY")
                        .or(() -> otherKey)
                        .orElse(DEMO_KEY)
                        .strip(),
                setting.apply(variables + "_EMAIL").map(String::strip),
                Duration.ofSeconds(setting.apply(variables + "_TIMEOUT_SECONDS")
                        .filter(text -> text.matches("[1-9]\\d{0,4}"))
                        .map(Integer::valueOf)
                        .orElse(USUAL_SECONDS)),
                isOffline(setting));
    }

    public static boolean isOffline(Function<String, Optional<String>> setting) {
        return setting.apply(OFFLINE)
                .filter(value -> !value.strip().matches("(?i)false|0|no"))
                .isPresent();
    }

    /** The text without the key or the address, which replies may echo. */
    String scrubbed(String text) {
        String clean = text;
        for (String secret : Stream.concat(Stream.of(key), email.stream()).toList()) {
            clean = clean.replace(secret, "REDACTED")
                    .replace(java.net.URLEncoder.encode(secret, StandardCharsets.UTF_8), "REDACTED");
        }
        return clean;
    }

    @Override
    public String toString() {
        return variables;
    }
}
