package dev.dervish.formats.meter;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A register that counts up, as the energy of each interval. */
final class Cumulative {
    private static final int FEWEST_RISES = 3;
    private static final int MANY_RISES = 100;

    /** Once one channel is a register, so is another that never falls, even if it stands still. */
    private boolean seen;

    /** The readings as they are, unless they all but never fall and either are called a register or dwarf their rises. */
    Channel differenced(Channel listed, Label label, Context context) {
        Channel read = listed.pick(listed.read());
        int[] signs = IntStream.range(1, read.size())
                .map(index -> (int) Math.signum(read.value(index) - read.value(index - 1)))
                .toArray();
        long rises = Arrays.stream(signs).filter(sign -> sign > 0).count();
        long falls = Arrays.stream(signs).filter(sign -> sign < 0).count();
        if (read.size() < 2 || falls > rises / MANY_RISES || (rises == 0 && read.value(0) == 0)) {
            return listed;
        }
        boolean named = rises > 0 && label.heading().has(Heading.Sense.CUMULATIVE);
        boolean dwarfs = rises >= FEWEST_RISES && read.value(0) > 50 * (read.value(read.size() - 1) - read.value(0));
        if (!seen && !named && !dwarfs && rises <= MANY_RISES) {
            return listed;
        }
        seen = true;
        int step = read.stepMinutes();
        Channel.Builder intervals = new Channel.Builder();
        for (int index = 0; index + 1 < read.size(); index++) {
            int apart = read.minute(index + 1) - read.minute(index);
            double rise = read.value(index + 1) - read.value(index);
            LocalDateTime time = Clock.shown(read.minute(index));
            boolean clockChange =
                    Math.abs(apart - step) == 60 && time.getDayOfWeek() == DayOfWeek.SUNDAY && time.getHour() < 4;
            if ((apart != 0 || rise != 0) && apart <= Math.max(step + 60, Stamp.DAY_MINUTES)) {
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
