package dev.dervish.formats.meter;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A date, a time or both, as one cell spells them. The parts of the date are in the cell's order, which only the whole
 * column can settle; they are zero where there is no date.
 *
 * @param minute of the day, up to 24:00, or {@link #ABSENT}
 * @param range whether the cell goes on to give the interval's end
 */
record Stamp(int first, int second, int third, int minute, int offsetMinutes, boolean range) {
    static final int ABSENT = Integer.MIN_VALUE;
    static final int DAY_MINUTES = 24 * 60;

    private static final int LONGEST = 90;
    private static final Pattern DATE = Pattern.compile(
            "(?:\\p{L}{2,10}\\.?,? +)??(?:(\\d{1,4})(?:st|nd|rd|th)?[-/. ]{1,2}(\\d{1,2}|\\p{L}{3,10})[-/., ]{1,2}(\\d{4}|\\d{1,2})(?![\\d:])\\.?"
                    + "|(\\p{L}{3,10})[-. ]{1,2}(\\d{1,2})(?:st|nd|rd|th)?[-, ]{1,2}(\\d{4})"
                    + "|((?:19|20)\\d\\d)([01]\\d)([0-3]\\d)(?:t?([0-2]\\d)([0-5]\\d)(?:[0-5]\\d)?)?(?![\\d.,]))");
    private static final Pattern TIME = Pattern.compile(
            "[ t,_@-]{0,3}(\\d{1,2})(?:[:.h](\\d\\d)(?:[:.](\\d\\d)(?:[.,]\\d+)?)?|(?= ?[ap]\\.?m)) ?(?:([ap])\\.? ?m\\.?)?");
    private static final Pattern OFFSET = Pattern.compile(" ?(?:utc|gmt)?([-+])(\\d\\d?):?(\\d\\d)?(?:\\[.*])?");
    private static final Pattern RANGE = Pattern.compile(" *(?:[-–/]|to|bis|tot|à) *\\d.*");
    private static final List<Pattern> MONTHS = Stream.of(
                    "jan|jän|ene|gen",
                    "f[eé][bv]",
                    "m[aä]r|mrz|mrt|maa",
                    "a[pbv]r",
                    "ma[iyg]|mei",
                    "jun|juin|giu",
                    "jul|juil|lug",
                    "aug|ago|ao[uû]",
                    "se[pt]",
                    "o[ckut]t",
                    "nov",
                    "d[eéi][cz]")
            .map(Pattern::compile)
            .toList();

    /** @param dashIsRange whether "04:00-05:00" is an interval, and not a time with its offset */
    static @Nullable Stamp parse(String cell, boolean dashIsRange) {
        if (cell.length() < 3 || cell.length() > LONGEST) {
            return null;
        }
        String text = cell.toLowerCase(Locale.ROOT);
        Matcher date = DATE.matcher(text);
        if (!date.lookingAt()) {
            // Alone, "1.30" is a number.
            return Numbers.isNumber(text) ? null : new Stamp(0, 0, 0, ABSENT, ABSENT, false).at(text, true);
        }
        Stamp day = day(date);
        String rest = text.substring(date.end());
        return day == null || rest.isEmpty() ? day : day.at(rest, dashIsRange);
    }

    private static @Nullable Stamp day(Matcher date) {
        if (date.group(7) != null) {
            int minute = date.group(10) == null ? ABSENT : 60 * whole(date, 10) + whole(date, 11);
            return new Stamp(whole(date, 7), whole(date, 8), whole(date, 9), minute, ABSENT, false);
        } else if (date.group(4) != null) {
            return named(whole(date, 6), date.group(4), whole(date, 5));
        } else if (!Character.isDigit(date.group(2).charAt(0))) {
            return whole(date, 1) > 31
                    ? named(whole(date, 1), date.group(2), whole(date, 3))
                    : named(whole(date, 3), date.group(2), whole(date, 1));
        }
        return whole(date, 2) == 0
                ? null
                : new Stamp(whole(date, 1), whole(date, 2), whole(date, 3), ABSENT, ABSENT, false);
    }

    private static @Nullable Stamp named(int year, String month, int day) {
        for (int index = 0; index < MONTHS.size(); index++) {
            if (MONTHS.get(index).matcher(month).lookingAt()) {
                return new Stamp(fullYear(year), index + 1, day, ABSENT, ABSENT, false);
            }
        }
        return null;
    }

    private @Nullable Stamp at(String text, boolean dashIsRange) {
        Matcher time = TIME.matcher(text);
        if (!time.lookingAt()) {
            return null;
        }
        int hour = time.group(4) == null
                ? whole(time, 1)
                : whole(time, 1) % 12 + (time.group(4).equals("p") ? 12 : 0);
        int minutes = 60 * hour + whole(time, 2) + (whole(time, 3) >= 30 ? 1 : 0);
        String rest = text.substring(time.end());
        if (minutes > DAY_MINUTES || whole(time, 2) > 59) {
            return null;
        } else if (rest.isEmpty()) {
            return new Stamp(first, second, third, minutes, ABSENT, false);
        }
        Matcher offset = OFFSET.matcher(rest);
        if (offset.matches() && !(dashIsRange && offset.group(1).equals("-")) && whole(offset, 2) <= 14) {
            int size = 60 * whole(offset, 2) + whole(offset, 3);
            return new Stamp(first, second, third, minutes, offset.group(1).equals("-") ? -size : size, false);
        }
        int named = Zones.offsetMinutes(rest.replace('(', ' ').replace(')', ' ').strip());
        boolean ranged =
                RANGE.matcher(rest.replaceFirst("^ ?\\(\\p{L}+\\)", "")).matches();
        return named != ABSENT || ranged ? new Stamp(first, second, third, minutes, named, ranged) : null;
    }

    /** A spreadsheet's count of days, or a count of seconds or milliseconds from 1970. */
    static @Nullable Stamp parseCount(String cell) {
        double count = Numbers.POINT.parse(cell.replace(',', '.'));
        double seconds = count > 1e11 ? count / 1000 : count;
        if (count > 30_000 && count < 70_000) {
            return of(ofSerial(count), ABSENT);
        }
        return seconds > 6e8 && seconds < 4e9 ? of(Clock.shown(Math.round(seconds / 60)), 0) : null;
    }

    static LocalDateTime ofSerial(double days) {
        return LocalDate.of(1899, 12, 30).atStartOfDay().plusMinutes(Math.round(days * DAY_MINUTES));
    }

    private static Stamp of(LocalDateTime time, int offsetMinutes) {
        return new Stamp(
                time.getYear(),
                time.getMonthValue(),
                time.getDayOfMonth(),
                60 * time.getHour() + time.getMinute(),
                offsetMinutes,
                false);
    }

    static int fullYear(int year) {
        return year >= 100 ? year : year + (year < 70 ? 2000 : 1900);
    }

    private static int whole(Matcher matcher, int group) {
        String digits = matcher.group(group);
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    boolean hasDate() {
        return second != 0;
    }

    boolean isOnDayOf(Stamp other) {
        return first == other.first && second == other.second && third == other.third;
    }
}
