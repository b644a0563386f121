package dev.dervish.formats.meter;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A register that counts up, as the energy of each interval. */
final class Cumulative {
    private static final int FEWEST = 20;

    private Cumulative() {}

    /** The readings as they are, unless they all but never fall and either are called a register or dwarf their rises. */
    static Channel differenced(Channel listed, Label label, Context context) {
        Channel read = listed.pick(listed.read());
        int[] signs = IntStream.range(1, read.size())
                .map(index -> (int) Math.signum(read.value(index) - read.value(index - 1)))
                .toArray();
        long rises = Arrays.stream(signs).filter(sign -> sign > 0).count();
        long falls = Arrays.stream(signs).filter(sign -> sign < 0).count();
        boolean named = label.heading().has(Heading.Sense.CUMULATIVE);
        boolean counts = named
                ? falls <= rises / 100 && (rises > 0 || label.role().isOutward())
                : rises >= FEWEST
                        && falls <= rises / 1000
                        && (rises > 100 || read.value(0) > 10 * (read.value(read.size() - 1) - read.value(0)));
        if (!counts || read.size() < 2) {
            return listed;
        }
        int step = read.stepMinutes();
        Channel.Builder intervals = new Channel.Builder();
        for (int index = 0; index + 1 < read.size(); index++) {
            int apart = read.minute(index + 1) - read.minute(index);
            double rise = read.value(index + 1) - read.value(index);
            LocalDateTime time = Clock.shown(read.minute(index));
            boolean clockChange =
                    Math.abs(apart - step) == 60 && time.getDayOfWeek() == DayOfWeek.SUNDAY && time.getHour() < 4;
            if (apart != 0 || rise != 0) {
                intervals.add(
                        read.minute(index), apart > 0 && !clockChange ? apart : step, rise < 0 ? Double.NaN : rise);
            }
        }
        context.warn(Context.quoted(label.columnName())
                + " counts upwards, so it was read as a register and its differences taken"
                + (falls == 0
                        ? ""
                        : "; it falls " + Context.count(falls, "time") + ", and those intervals are left blank"));
        return intervals.build();
    }
}
