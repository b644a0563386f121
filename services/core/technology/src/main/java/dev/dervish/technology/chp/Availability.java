package dev.dervish.technology.chp;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.technology.Setting;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a unit can make at each step, as a share of its size. */
record Availability(Inputs own, Setting setting) {
    static boolean needsAir(Inputs own) {
        return own.get(ChpInputs.DERATE_PER_DEG_F) > 0;
    }

    /** In thin or warm air. */
    Series derated(PrimeMover mover) {
        own.assumeUnlessGiven(ChpInputs.DERATE_FROM_DEG_F, mover.equals(PrimeMover.ENGINE) ? 95.0 : 59.0);
        double lostPer1000Ft = own.get(ChpInputs.DERATE_PER_1000_FT);
        Optional<Double> elevationFt = setting.site().find(SiteInputs.ELEVATION_FT);
        if (lostPer1000Ft > 0 && elevationFt.isEmpty()) {
            setting.site()
                    .missing(
                            SiteInputs.ELEVATION_FT,
                            "Give it, as " + own.path(ChpInputs.DERATE_PER_1000_FT) + " is set");
        } else if (lostPer1000Ft == 0 && elevationFt.orElse(0.0) > 0) {
            own.warn(
                    ChpInputs.DERATE_PER_1000_FT,
                    "0, so as in REopt the site's elevation does not lower the output. Give the maker's figure");
        }
        double kept = Math.max(0, 1 - lostPer1000Ft * Math.max(0, elevationFt.orElse(0.0)) / 1000);
        double most = own.get(ChpInputs.MOST_DERATE);
        double fromDegF = own.get(ChpInputs.DERATE_FROM_DEG_F);
        double perDegF = own.get(ChpInputs.DERATE_PER_DEG_F);
        return setting.airDegF(needsAir(own), "CHP")
                .map(air -> kept * Math.max(0, most - perDegF * Math.max(0, air - fromDegF)));
    }

    /** 1 where it is not down. As in REopt, maintenance waits for an outage to end. */
    Series up() {
        TimeAxis axis = setting.axis();
        Series down = own.series(ChpInputs.DOWN_HOURS, axis).orElseGet(this::maintained);
        return Series.of(
                axis.steps(), step -> down.get(step) > 0 && !setting.outage().covers(step) ? 0 : 1);
    }

    private Series maintained() {
        TimeAxis axis = setting.axis();
        double[] down = new double[axis.steps()];
        for (Maintenance spell : Maintenance.read(own, ChpInputs.MAINTENANCE)) {
            Optional<LocalDateTime> start = spell.start(axis.year());
            if (start.isEmpty()) {
                own.reject(
                        ChpInputs.MAINTENANCE,
                        "names day " + spell.startDayOfWeek() + " of week " + spell.startWeekOfMonth() + " of month "
                                + spell.month() + ", which in " + axis.year() + " lies in another month",
                        "Give another week");
                continue;
            }
            int first = axis.stepsOf(spell.month() - 1)
                    .filter(step -> !axis.start(step).isBefore(start.get()))
                    .findFirst()
                    .orElse(axis.steps());
            // A spell that passes the year's end goes on in the next, which is the same year.
            IntStream.range(0, spell.durationHours() * axis.stepsPerHour())
                    .forEach(offset -> down[(first + offset) % down.length] = 1);
        }
        return Series.of(down);
    }
}
