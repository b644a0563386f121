package dev.dervish.formats.meter;

import dev.dervish.study.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** An xlsx workbook as a table, with its date cells spelled in ISO 8601. */
final class Workbook {
    static final String INDEX = "xl/workbook.xml";

    private static final int DAYS_FROM_1900_TO_1904 = 1462;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|\\\\.");
    private static final Pattern DATE_CODE = Pattern.compile("(?i)[dyh]|mm");

    private final List<String> strings = new ArrayList<>();
    private final BitSet dateStyles = new BitSet();
    private int epochDays;

    private Workbook() {}

    /** The longest sheet, since the others are covers and summaries. */
    static Table read(Archive archive, Context context) {
        Workbook book = new Workbook();
        archive.part(INDEX).map(Xml::new).ifPresent(book::readEpoch);
        archive.part("xl/sharedStrings.xml").map(Xml::new).ifPresent(book::readStrings);
        archive.part("xl/styles.xml").map(Xml::new).ifPresent(book::readStyles);
        List<Table> sheets = archive.parts().stream()
                .filter(part -> part.name.matches("xl/worksheets/[^/]*\\.xml"))
                .sorted(Comparator.comparing(part -> part.name))
                .map(part -> book.sheet(new Xml(part.content)))
                .filter(sheet -> sheet.rows() > 0)
                .sorted(Comparator.comparingInt(sheet -> -sheet.rows()))
                .toList();
        if (sheets.size() > 1 && sheets.get(1).rows() > 0.9 * sheets.get(0).rows()) {
            throw new Refusal("has several sheets of much the same length", "Save the one with the readings by itself");
        } else if (sheets.size() > 1) {
            context.warn("only the longest of " + sheets.size() + " sheets was read");
        }
        return sheets.isEmpty() ? new Table(',') : sheets.get(0);
    }

    private void readEpoch(Xml xml) {
        while (xml.next()) {
            if (xml.opens() && xml.attribute("date1904").matches("1|true")) {
                epochDays = DAYS_FROM_1900_TO_1904;
            }
        }
    }

    private void readStrings(Xml xml) {
        StringBuilder runs = new StringBuilder();
        while (xml.next()) {
            if (!xml.opens() && xml.name().equals("t")) {
                runs.append(xml.text());
            } else if (!xml.opens() && xml.name().equals("si")) {
                strings.add(runs.toString());
                runs.setLength(0);
                Limits.require(strings.size(), Limits.READINGS, "string");
            }
        }
    }

    private void readStyles(Xml xml) {
        Set<Integer> dateFormats = new HashSet<>(List.of(14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47));
        int style = -1;
        while (xml.next()) {
            if (xml.name().equals("cellXfs")) {
                style = xml.opens() ? 0 : -1;
            } else if (xml.opens() && xml.name().equals("numFmt")) {
                String code = Words.printable(xml.attribute("formatCode"));
                if (DATE_CODE.matcher(LITERALS.matcher(code).replaceAll("")).find()) {
                    dateFormats.add(whole(xml.attribute("numFmtId")));
                }
            } else if (xml.opens() && xml.name().equals("xf") && style >= 0) {
                dateStyles.set(style++, dateFormats.contains(whole(xml.attribute("numFmtId"))));
            }
        }
    }

    private Table sheet(Xml xml) {
        Table table = new Table(',');
        List<String> cells = new ArrayList<>();
        StringBuilder content = new StringBuilder();
        int line = 0;
        int style = 0;
        long padding = 0;
        String type = "";
        while (xml.next()) {
            String name = xml.name();
            if (xml.opens() && name.equals("row")) {
                line = Math.max(line + 1, whole(xml.attribute("r")));
                cells.clear();
            } else if (xml.opens() && name.equals("c")) {
                for (int column = column(xml.attribute("r")); cells.size() < column; ) {
                    cells.add("");
                    Limits.require(++padding, Limits.CELLS, "cell");
                }
                type = xml.attribute("t");
                style = whole(xml.attribute("s"));
                content.setLength(0);
            } else if (!xml.opens() && (name.equals("v") || name.equals("t"))) {
                content.append(xml.text());
            } else if (!xml.opens() && name.equals("c")) {
                cells.add(shown(content.toString(), type, style));
            } else if (!xml.opens() && name.equals("row")) {
                table.add(line, cells);
            }
        }
        return table;
    }

    private String shown(String content, String type, int style) {
        if (type.equals("s")) {
            return !content.isEmpty() && whole(content) < strings.size() ? strings.get(whole(content)) : "";
        } else if (type.equals("b")) {
            return String.valueOf(content.equals("1"));
        }
        double days = dateStyles.get(style) && (type.isEmpty() || type.equals("n"))
                ? Numbers.POINT.parse(content)
                : Double.NaN;
        if (days >= 0 && days <= 1) {
            long minutes = Math.round(days * 24 * 60);
            return minutes / 60 + (minutes % 60 < 10 ? ":0" : ":") + minutes % 60;
        }
        return days > 1 && days < 1e6 ? Stamp.ofSerial(days + epochDays).toString() : content;
    }

    private static int column(String reference) {
        int number = 0;
        for (int index = 0;
                index < Math.min(3, reference.length())
                        && reference.charAt(index) >= 'A'
                        && reference.charAt(index) <= 'Z';
                index++) {
            number = number * 26 + reference.charAt(index) - 'A' + 1;
        }
        return number - 1;
    }

    private static int whole(String text) {
        return Math.max(0, (int) Numbers.POINT.parse(text));
    }
}
