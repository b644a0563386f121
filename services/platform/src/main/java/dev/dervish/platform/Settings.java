package dev.dervish.platform;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.microprofile.config.ConfigProvider;

/** A service's settings: {@code dervish.kafka.bootstrap} is the variable {@code DERVISH_KAFKA_BOOTSTRAP}, and so on. */
public final class Settings {
    private Settings() {}

    public static Optional<String> find(String name) {
        return ConfigProvider.getConfig().getOptionalValue("dervish." + name, String.class);
    }

    public static String require(String name) {
        return find(name)
                .orElseThrow(() -> new IllegalStateException(
                        "set DERVISH_" + name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_")));
    }

    public static int number(String name, int fallback) {
        return ConfigProvider.getConfig()
                .getOptionalValue("dervish." + name, Integer.class)
                .orElse(fallback);
    }

    public static Duration seconds(String name, int fallback) {
        return Duration.ofSeconds(number(name + "-seconds", fallback));
    }
}
