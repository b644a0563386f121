package dev.dervish.tariff;

import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Accounts for every field of a URDB record that is not priced: descriptive, refused, or named in a warning. */
final class UrdbFields {
    private static final Set<String> PRICED = Set.of(
            "energyratestructure",
            "energyweekdayschedule",
            "energyweekendschedule",
            "demandratestructure",
            "demandweekdayschedule",
            "demandweekendschedule",
            "flatdemandstructure",
            "flatdemandmonths",
            "demandunits",
            "demandrateunit",
            "flatdemandunit",
            "fixedmonthlycharge",
            "fixedchargefirstmeter",
            "fixedchargeunits",
            "mincharge",
            "minchargeunits",
            "minmonthlycharge",
            "annualmincharge",
            "demandwindow");

    /** These say who may take the tariff or where it comes from, or qualify a charge that is refused. */
    private static final Set<String> DESCRIPTIVE = Set.of(
            "label",
            "name",
            "utility",
            "eiaid",
            "uri",
            "approved",
            "is_default",
            "startdate",
            "enddate",
            "latest_update",
            "supercedes",
            "supersedes",
            "sector",
            "servicetype",
            "description",
            "source",
            "sourceparent",
            "country",
            "revisions",
            "basicinformationcomments",
            "energycomments",
            "demandcomments",
            "energytoulabels",
            "peakkwcapacitymin",
            "peakkwcapacitymax",
            "peakkwcapacityhistory",
            "peakkwhusagemin",
            "peakkwhusagemax",
            "peakkwhusagehistory",
            "voltageminimum",
            "voltagemaximum",
            "voltagecategory",
            "phasewiring",
            "dgrules",
            "usenetmetering",
            "fixedchargeeaaddl",
            "lookbackmonths",
            "lookbackrange",
            "coincidentschedule",
            "coincidentrateunit");

    /** Charges that would change the bill, with what to call each. */
    private static final Map<String, String> REFUSED = Map.of(
            "lookbackpercent", "a demand ratchet",
            "demandratchetpercentage", "a demand ratchet",
            "coincidentratestructure", "a coincident-peak charge",
            "fueladjustmentsmonthly", "a monthly fuel adjustment");

    private UrdbFields() {}

    static void check(Value.Members urdb, String path, Messages messages) {
        urdb.values().forEach((name, value) -> {
            String at = path + "." + Words.printable(name);
            if (PRICED.contains(name) || DESCRIPTIVE.contains(name) || !value.hasNonZero()) {
                return;
            }
            if (REFUSED.containsKey(name)) {
                messages.reject(
                        at,
                        value,
                        "sets " + REFUSED.get(name) + ", which is not supported",
                        "Remove the field to study the tariff without it");
            } else if (name.equals("demandreactivepowercharge")) {
                messages.warn(at, "left out of the bill, because the study has no reactive load");
            } else if (name.endsWith("attrs")) {
                messages.warn(at, "free-form terms are left out of the bill; read them for charges that matter");
            } else {
                checkUnknown(name, value, at, messages);
            }
        });
    }

    /** Records gain fields over time, so a stranger only draws a warning, unless it is a charge misspelt. */
    private static void checkUnknown(String name, Value value, String at, Messages messages) {
        List<String> charges = Stream.concat(PRICED.stream(), REFUSED.keySet().stream())
                .sorted()
                .toList();
        String nearest = Words.nearest(name, charges);
        if (!nearest.contains("unit") && Words.edits(name, nearest) <= 2) {
            messages.error(at, "unknown field, set to " + value.brief(), "Maybe you mean " + nearest);
        } else {
            messages.warn(at, "not a known field of a URDB record, so it is left out of the bill");
        }
    }
}
