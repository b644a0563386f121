package dev.dervish.ingestion.web;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** A path and its parameters, without the caller's key or address. */
record Query(String path, List<String> parameters) {
    static Query to(String path) {
        return new Query(path, List.of());
    }

    Query with(String name, String value) {
        String encoded =
                java.net.URLEncoder.encode(value, StandardCharsets.UTF_8).replace("+", "%20");
        return new Query(
                path,
                Stream.concat(parameters.stream(), Stream.of(name + "=" + encoded))
                        .toList());
    }

    Query with(String name, double value) {
        return with(
                name,
                BigDecimal.valueOf(value)
                        .setScale(6, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString());
    }

    String at(String baseUrl) {
        return baseUrl + path + "?" + String.join("&", parameters);
    }
}
