package dev.dervish.formats.meter;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a heading or a label means, in the languages of the utilities' portals.
 *
 * @param words in lower case, without accents or punctuation
 */
record Heading(String text, String words, Unit unit) {
    private static final int LONGEST = 200;

    /** Sets of words. Most match inside a word, since headings join words in every way. */
    enum Sense {
        START("start|begin|anfang|debut|inizio|inicio|\\b(from|van|von|ab|desde|dal|fra|hb)\\b"),
        END(
                "ending|end(time|date)|(interval|period|hour)end|\\b(end|ende|eind\\w*|until|to|tot|bis|fin|fine|hasta|til|he)\\b|settlementdate"),
        TIME("date|time|datum|zeit|tijd|fecha|giorno|epoch|stamp|start|\\b(day|data|tag|dag|jour|utc|ts)\\b"),
        UTC("utc|gmt"),
        HOUR("hour(?!ly)|stunde|heure|\\b(hr|he|hb|uur|ora|hora)\\b"),
        PERIOD("period|interval|quarter|slot"),
        SOURCE(
                "meter|node|location|settlement ?point|\\b(name|zone|area|region(id)?|nmi|mprn|mpan|ean|esi ?id|pod|cups|zahlpunkt|site)\\b"),
        STATUS(
                "status|quality|qualit|flag|note|comment|estimat|validat|method|time ?zone|meter ?type|descri(?!ption type)"),
        REGISTER("regist|channel|kanal|suffix|obis|direction|flow"),
        BAND(
                "peak|shoulder|night|nacht|nuit|controlled|creuse|pleine|\\b(day|dag|tag|jour|dal|piek|normaal|normal|laag|hoog|ht|nt|hc|hp|low|high|[tfe][1-4]|tarif+ ?\\d|[12] 8 [12])\\b"),
        TOTAL("total|totaal|gesamt|\\bsum\\b|\\b[12] 8 0\\b"),
        CUMULATIVE("cumul|kumul|stand(?!ard)|index|register|odometer|counter|\\b[12] 8 \\d\\b"),
        CURRENT("is current"),
        PRICE_PART("congest|loss|component|system energy|\\b(mcc|mce|mcl|mghg|mlc)\\b"),
        MARKET("lmp|lbmp|locational|marginal|settlement ?point|\\b(spp|rrp)\\b"),
        PRICE("price|preis|prijs|prix|prezzo|precio|\\b(prc|rate)\\b"),
        OTHER_FUEL("\\b(gas|water|therms?|m3|ccf)\\b"),
        OTHER(
                "cost|kost|cout|charge|amount due|temp(?!s)|humid|factor|co2|carbon|volt|amper|frequen|kva(?!r)|apparent|duration|length|version|account|number|nummer|serial|identif|multiplier"
                        + "|\\b(id|no|nr|pf|ean|nmi|mprn|mpan|esiid|code|year|month|week\\w*|minutes?|usd|eur|gbp)\\b"),
        REACTIVE("reactiv|reattiv|blind|reactief"),
        LEADING("lead|capacit|kapazit|^k\\d$"),
        NET("\\bnet(to)?\\b(?! ?(bezug|afname))"),
        EXPORT(
                "export|receiv|inject|inyec|einspeis|invoed|terug|immess|feed ?in|fed in|to grid|surplus|exceden|vertid|reverse|return|\\b(sold|rec|outflow|2 (8|29) \\d)\\b|^b\\d$"),
        GENERATION("generat|produc|produz|erzeug|opwek|solar|\\bpv\\b"),
        IMPORT(
                "import|deliver(ed)?\\b|offtake|afname|bezug|prelev|soutir|levering|from grid|purchas|forward|\\b(del|inflow|1 (8|29) \\d)\\b|^e\\d$"),
        POWER("load|demand|power|leistung|vermogen|puissance|potenza|potencia|\\blast(gang)?\\b"),
        ENERGY("usage|consum|consom|energ|volume|verbr[au]|f[oø]rbru|kulutus|menge|quantity|\\bused?\\b");

        @SuppressWarnings("ImmutableEnumChecker") // A pattern never changes, though it is not marked so.
        private final Pattern pattern;

        Sense(String words) {
            pattern = Pattern.compile(words);
        }
    }

    static Heading of(String text) {
        String parted = shortened(text).replaceAll("(?<=[a-z]{2})(?=[A-Z])", " ");
        return new Heading(text, plain(parted).replaceAll("[^\\p{L}\\d]+", " ").strip(), Unit.in(parted));
    }

    static String plain(String text) {
        return Normalizer.normalize(shortened(text), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replace('_', ' ');
    }

    private static String shortened(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST));
    }

    boolean has(Sense sense) {
        return sense.pattern.matcher(words).find();
    }

    boolean marksEnd() {
        return has(Sense.END) && !has(Sense.START);
    }

    /** Whether it is a word of the trade at all. */
    boolean isKnown() {
        return unit.isStated() || Stream.of(Sense.values()).anyMatch(this::has);
    }

    Role role() {
        if (has(Sense.PRICE_PART) || has(Sense.OTHER_FUEL)) {
            return Role.OTHER;
        } else if (unit.basis() == Unit.Basis.PRICE || (!unit.isStated() && has(Sense.PRICE))) {
            return Role.PRICE;
        } else if (!unit.isStated() && (has(Sense.OTHER) || text.matches("(?s).*[$€£%].*"))) {
            return Role.OTHER;
        } else if (has(Sense.MARKET)) {
            return Role.PRICE;
        } else if (unit.isReactive() || has(Sense.REACTIVE)) {
            return has(Sense.LEADING) || has(Sense.EXPORT) ? Role.LEADING : Role.LAGGING;
        } else if (has(Sense.EXPORT) != has(Sense.IMPORT) || words.contains("teruglever")) {
            return has(Sense.EXPORT) ? Role.EXPORT : Role.IMPORT;
        } else if (has(Sense.NET) || has(Sense.EXPORT)) {
            return Role.NET;
        } else if (has(Sense.GENERATION)) {
            return Role.GENERATION;
        }
        return unit.isStated() || has(Sense.POWER) || has(Sense.ENERGY) ? Role.USAGE : Role.UNKNOWN;
    }
}
