package dev.dervish.tariff;

import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.input.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A URDB record's fields under the API's names, whichever form it came in. Each is priced, known to be descriptive, or
 * named in a message.
 */
final class UrdbFields {
    private static final Kind.Real AMOUNT = new Kind.Real(-1e9, 1e9);

    private static final List<String> PRICED = words("""
            energyratestructure energyweekdayschedule energyweekendschedule fueladjustmentsmonthly
            demandratestructure demandweekdayschedule demandweekendschedule demandrateunit
            flatdemandstructure flatdemandmonths flatdemandunit demandwindow demandreactivepowercharge
            coincidentratestructure coincidentschedule coincidentrateunit
            lookbackpercent lookbackmonths lookbackrange demandratchetpercentage
            fixedmonthlycharge fixedchargefirstmeter fixedchargeunits
            mincharge minchargeunits minmonthlycharge annualmincharge""");

    /** These say who may take the tariff, or where it comes from. */
    private static final List<String> DESCRIPTIVE = words("""
            label _id name ratename utility utilityname eiaid uri approved is_default isdefault country revisions
            startdate effectivedate enddate latest_update supercedes supersedes sector servicetype description
            source sourcereference sourceparent basicinformationcomments basiccomments energycomments demandcomments
            energytoulabels demandunits peakkwcapacitymin peakkwcapacitymax peakkwcapacityhistory demandmin demandmax
            mindemand maxdemand demandhist peakkwhusagemin peakkwhusagemax peakkwhusagehistory energymin energymax
            energyhist voltageminimum voltagemaximum servicemin servicemax voltagecategory phasewiring
            dgrules usenetmetering fixedchargeeaaddl""");

    private final Map<String, Value> values = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final String path;
    private final Messages messages;

    UrdbFields(Value.Members urdb, String path, Messages messages) {
        this.path = path;
        this.messages = messages;
        urdb.values().forEach(this::take);
    }

    private static List<String> words(String text) {
        return List.of(text.split("\\s+", -1));
    }

    /** The bulk download has capitals, and shortens some words. */
    private static String apiName(String given) {
        return given.toLowerCase(Locale.ROOT)
                .replaceFirst("strux$", "structure")
                .replaceFirst("sched$", "schedule")
                .replaceFirst("^coincidentrateschedule$", "coincidentschedule")
                .replaceFirst("(rate|flatdemand)units$", "$1unit")
                .replaceFirst("reactpwr", "reactivepower");
    }

    private void take(String given, Value value) {
        String name = apiName(given);
        String at = path + "." + Words.printable(given);
        if (value.isBlank() || DESCRIPTIVE.contains(name)) {
            return;
        }
        if (PRICED.contains(name)) {
            Value earlier = values.put(name, value);
            if (earlier != null && !earlier.equals(value)) {
                messages.reject(at, value, "differs from " + spellings.get(name), "Keep one of them");
            }
            spellings.put(name, given);
        } else if (value.hasNonZero()) {
            leaveOut(name, value, at);
        }
    }

    /** Records gain fields over time, so a stranger only draws a warning, unless it is a charge misspelt. */
    private void leaveOut(String name, Value value, String at) {
        String nearest = Words.nearest(name, PRICED);
        if (name.endsWith("attrs") || name.endsWith("keyvals")) {
            messages.warn(at, "free-form terms are left out of the bill; read them for charges that matter");
        } else if (!nearest.contains("unit") && Words.edits(name, nearest) <= 2) {
            messages.error(at, "unknown field, set to " + value.brief(), "Maybe you mean " + nearest);
        } else {
            messages.warn(at, "not a known field of a URDB record, so it is left out of the bill");
        }
    }

    Messages messages() {
        return messages;
    }

    Value get(String name) {
        return values.getOrDefault(name, new Value.Null());
    }

    /** The field's path, as the record spells it. */
    String path(String name) {
        return path + "." + spellings.getOrDefault(name, name);
    }

    <T> Optional<T> read(String name, Kind<T> kind) {
        return get(name).isBlank() ? Optional.empty() : kind.read(get(name), path(name), messages);
    }

    double amount(String name) {
        return read(name, AMOUNT).orElse(0.0);
    }

    /** Twelve numbers, or zeros. True and false count as 1 and 0. */
    Series monthly(String name, double least, double most) {
        Value given = get(name);
        Value numbers = given.isList()
                ? new Value.Items(given.elements().stream()
                        .map(item -> item instanceof Value.Flag flag ? new Value.Quantity(flag.value() ? 1 : 0) : item)
                        .toList())
                : given;
        Series zeros = Series.constant(TimeAxis.MONTHS, 0);
        return given.hasNonZero()
                ? new Kind.Reals(new Kind.Real(least, most), List.of(TimeAxis.MONTHS))
                        .read(numbers, path(name), messages)
                        .orElse(zeros)
                : zeros;
    }
}
