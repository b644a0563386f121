package dev.dervish.ingestion.web;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/** The outside services. A process keeps one of these, as it counts the calls against their rate limits. */
public record WebServices(Nlr nlr, Urdb urdb) {
    public static WebServices of(Function<String, Optional<String>> setting, Path home) {
        Path cache = home.resolve("cache");
        return new WebServices(
                new Nlr(new WebClient(Provider.nlr(setting), cache)),
                new Urdb(new WebClient(Provider.openEi(setting), cache)));
    }
}
