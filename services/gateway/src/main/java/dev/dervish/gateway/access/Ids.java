package dev.dervish.gateway.access;

import dev.dervish.study.Sha256;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** UUIDs that follow from their parts. */
public final class Ids {
    private Ids() {}

    public static String from(String... parts) {
        String hash = Sha256.of(Stream.of(parts).map(Sha256::of).collect(Collectors.joining()));
        return hash.replaceFirst("(.{8})(.{4}).(.{3}).(.{3})(.{12}).*", "$1-$2-4$3-8$4-$5");
    }
}
