package dev.dervish.ingestion.web;

import dev.dervish.study.Value;
import dev.dervish.study.Words;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** OpenEI's Utility Rate Database. */
public final class Urdb {
    public static final String NAME = "The Utility Rate Database";

    private static final int PAGE = 500;
    private static final int MOST_PAGES = 20;

    /** Records are corrected and superseded. */
    private static final Duration FRESH_FOR = Duration.ofDays(7);

    /** A record as a search lists it. Dates are empty if it has none. */
    public record Listed(String label, String utility, String name, String sector, String startDate, String endDate) {}

    /** A whole record, and where it came from. */
    public record Found(Value record, String provenance) {}

    /** What to list. Each part that is given narrows it. */
    public record Search(
            Optional<Double> latitude, Optional<Double> longitude, Optional<String> utility, Optional<String> sector) {}

    private final WebClient client;

    Urdb(WebClient client) {
        this.client = client;
    }

    private static Query query() {
        return Query.to("/utility_rates").with("version", "8").with("format", "json");
    }

    private WebClient.Answer<List<Value>> items(Query query) throws ServiceFault {
        return client.ask(
                query,
                false,
                FRESH_FOR,
                text -> Optional.of(Replies.json(text).at("items"))
                        .filter(Value::isList)
                        .map(Value::elements));
    }

    public Found byLabel(String label) throws ServiceFault {
        WebClient.Answer<List<Value>> answer =
                items(query().with("detail", "full").with("getpage", label.strip()));
        Value record = answer.value().stream()
                .filter(item -> Replies.text(item.at("label")).equals(label.strip()))
                .findFirst()
                .orElseThrow(() -> new ServiceFault(
                        ServiceFault.Cause.REFUSED,
                        "has no record labelled \"" + Words.printable(label) + "\"",
                        "`dervish tariffs` lists the labels for a place"));
        Listed listed = listed(record);
        return new Found(
                record,
                "URDB record " + Words.printable(listed.label + ", " + listed.name) + " of "
                        + Words.printable(listed.utility)
                        + (listed.endDate.isEmpty() ? "" : ", which ends on " + listed.endDate) + ", "
                        + answer.origin());
    }

    /** Of a utility's records of one name, the one that began last. */
    public Found byName(String utility, String name) throws ServiceFault {
        List<Listed> all =
                search(new Search(Optional.empty(), Optional.empty(), Optional.of(utility), Optional.empty()));
        if (all.isEmpty()) {
            throw new ServiceFault(
                    ServiceFault.Cause.REFUSED,
                    "lists no rates for \"" + Words.printable(utility) + "\"",
                    "`dervish tariffs` shows how the utilities of a place are spelt");
        }
        Listed newest = all.stream()
                .filter(rate -> rate.name.strip().equalsIgnoreCase(name.strip()))
                .max(Comparator.comparing(Listed::startDate))
                .orElseThrow(() -> new ServiceFault(
                        ServiceFault.Cause.REFUSED,
                        "has no rate named \"" + Words.printable(name) + "\" for that utility",
                        "Maybe you mean \""
                                + Words.printable(Words.nearest(
                                        name, all.stream().map(Listed::name).toList())) + "\""));
        return byLabel(newest.label);
    }

    /** A reply has no total, so a short page is the last. */
    public List<Listed> search(Search search) throws ServiceFault {
        Query query = query().with("limit", PAGE);
        if (search.latitude.isPresent() && search.longitude.isPresent()) {
            query = query.with("lat", search.latitude.get()).with("lon", search.longitude.get());
        }
        query = search.utility.isPresent() ? query.with("ratesforutility", search.utility.get()) : query;
        query = search.sector.isPresent() ? query.with("sector", search.sector.get()) : query;
        List<Listed> all = new ArrayList<>();
        for (int page = 0; page < MOST_PAGES; page++) {
            List<Value> items = items(query.with("offset", page * PAGE)).value();
            items.forEach(item -> all.add(listed(item)));
            if (items.size() < PAGE) {
                return all.stream().distinct().toList();
            }
        }
        throw new ServiceFault(
                ServiceFault.Cause.REFUSED,
                "lists more than " + MOST_PAGES * PAGE + " rates",
                "Narrow the search by utility or sector");
    }

    private static Listed listed(Value item) {
        Function<String, String> text = name -> Replies.text(item.at(name));
        Function<String, String> date = name -> Math.abs(item.at(name).number()) < 1e11
                ? LocalDate.ofInstant(Instant.ofEpochSecond((long) item.at(name).number()), java.time.ZoneOffset.UTC)
                        .toString()
                : "";
        return new Listed(
                text.apply("label"),
                text.apply("utility"),
                text.apply("name"),
                text.apply("sector"),
                date.apply("startdate"),
                date.apply("enddate"));
    }
}
