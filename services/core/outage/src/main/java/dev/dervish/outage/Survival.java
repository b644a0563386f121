package dev.dervish.outage;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The chance of lasting, under REopt's names. As there, the overall list begins at one hour, and the lists by month and
 * by hour of the day begin at zero. Unserved energy is for outages of one hour and up.
 */
public record Survival(
        double resilienceHoursMin,
        double resilienceHoursMax,
        double resilienceHoursAvg,
        Series outageDurations,
        Series probsOfSurviving,
        List<Series> probsOfSurvivingByMonth,
        List<Series> probsOfSurvivingByHourOfTheDay,
        Series resilienceByTimeStep,
        Series unservedEnergyKwhAvg,
        Series unservedEnergyKwhMax) {
    public static Survival of(Simulation simulation, int year, Optional<ZoneId> zone) {
        Series hoursByStep = simulation.hoursByStep();
        TimeAxis axis = new TimeAxis(year, hoursByStep.size() / TimeAxis.HOURS, zone);
        int longest = (int) hoursByStep.max();
        return new Survival(
                hoursByStep.stream().min().orElseThrow(),
                hoursByStep.max(),
                hoursByStep.sum() / hoursByStep.size(),
                Series.of(longest, index -> index + 1),
                shares(hoursByStep, longest, step -> true).slice(1, longest + 1),
                IntStream.range(0, TimeAxis.MONTHS)
                        .mapToObj(month -> shares(hoursByStep, longest, step -> axis.month(step) == month))
                        .toList(),
                IntStream.range(0, TimeAxis.HOURS_PER_DAY)
                        .mapToObj(hour -> shares(hoursByStep, longest, step -> axis.hourOfDay(step) == hour))
                        .toList(),
                hoursByStep,
                simulation.meanUnservedKwh(),
                simulation.worstUnservedKwh());
    }

    /** Among some starts, the share that lasts at least 0, 1, 2 and so on hours. */
    private static Series shares(Series hoursByStep, int longest, IntPredicate counted) {
        double[] lasting = new double[longest + 1];
        IntStream.range(0, hoursByStep.size()).filter(counted).forEach(step -> lasting[(int) hoursByStep.get(step)]++);
        for (int hours = longest - 1; hours >= 0; hours--) {
            lasting[hours] += lasting[hours + 1];
        }
        return Series.of(lasting.length, hours -> lasting[hours] / lasting[0]);
    }
}
