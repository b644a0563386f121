package dev.dervish.formats.meter;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** One entry of a Green Button feed: its links, and whichever of the fields that matter it has. */
final class EspiEntry {
    private static final double LAST_SECOND =
            LocalDate.of(Limits.LAST_YEAR + 1, 1, 1).toEpochDay() * 86_400.0;

    final List<String> related = new ArrayList<>();
    final Channel.Builder readings = new Channel.Builder();
    String self = "";
    String up = "";
    boolean isReadingType;
    boolean isMeterReading;
    int count;

    int uom = 72;
    int powerOfTen;
    int flowDirection;
    int commodity;
    int accumulation;
    int intervalSeconds;
    int standardSeconds = Stamp.ABSENT;
    boolean savesDaylight = true;

    /** Blocks of a day's length, and those of them that begin at midnight UTC. */
    int days;

    int utcDays;

    private double start = Double.NaN;
    private double duration;
    private double value = Double.NaN;

    void open(Xml xml) {
        switch (xml.name()) {
            case "link" -> link(xml.attribute("rel"), xml.attribute("href").strip());
            case "ReadingType" -> isReadingType = true;
            case "MeterReading" -> isMeterReading = true;
            case "IntervalReading" -> {
                // A reading without a period follows on from the last.
                start += count == 0 ? 0 : duration;
                value = Double.NaN;
            }
            default -> {}
        }
    }

    private void link(String relation, String target) {
        switch (relation) {
            case "self" -> self = target;
            case "up" -> up = target;
            case "related" -> related.add(target);
            default -> {}
        }
    }

    void close(Xml xml) {
        switch (xml.name()) {
            case "start" -> start = Numbers.POINT.parse(xml.text().strip());
            case "duration" -> duration = number(xml);
            case "value" -> value = xml.text().isBlank() ? Double.NaN : number(xml);
            case "uom" -> uom = (int) number(xml);
            case "unitOfMeasure" -> takeUnit(Unit.in(xml.text()));
            case "powerOfTenMultiplier" -> powerOfTen = (int) number(xml);
            case "flowDirection" -> flowDirection = (int) number(xml);
            case "commodity" -> commodity = (int) number(xml);
            case "accumulationBehaviour" -> accumulation = (int) number(xml);
            case "intervalLength", "secondsPerInterval" -> intervalSeconds = (int) number(xml);
            case "tzOffset" -> standardSeconds = (int) number(xml);
            case "dstOffset" -> savesDaylight &= number(xml) != 0;
            case "dstStartRule" -> savesDaylight &= !xml.text().strip().equalsIgnoreCase("FFFFFFFF");
            case "interval" -> {
                days += duration == 86_400 ? 1 : 0;
                utcDays += duration == 86_400 && start % 86_400 == 0 ? 1 : 0;
                duration = 0;
            }
            case "IntervalReading" -> addReading(xml);
            default -> {}
        }
    }

    /** Some utilities write the unit in the block, in place of a ReadingType. */
    private void takeUnit(Unit unit) {
        isReadingType = true;
        uom = !unit.isStated() || unit.isReactive() ? 0 : unit.basis() == Unit.Basis.ENERGY ? 72 : 38;
        powerOfTen = 3 + (int) Math.round(Math.log10(unit.factor()));
    }

    private void addReading(Xml xml) {
        double seconds = start > 1e11 ? start / 1000 : start;
        if (!(seconds >= 0 && seconds < LAST_SECOND)
                || duration < 0
                || duration > 4e7
                || (duration > 0 && duration < 59)) {
            throw new Refusal(
                    "the reading that ends on line " + xml.line() + " has no period of a minute or more from "
                            + Limits.FIRST_YEAR + " to " + Limits.LAST_YEAR,
                    "Download the file again");
        }
        readings.add((int) Math.round(seconds / 60), (int) Math.round(duration / 60), value);
        Limits.require(++count, Limits.READINGS, "value");
    }

    private static double number(Xml xml) {
        String text = xml.text().strip();
        double number = text.isEmpty() ? 0 : Numbers.POINT.parse(text);
        if (Double.isNaN(number)) {
            throw Refusal.ofCell(text, xml.line(), "is not a number", "Download the file again");
        }
        return number;
    }
}
