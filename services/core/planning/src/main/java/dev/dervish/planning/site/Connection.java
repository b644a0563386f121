package dev.dervish.planning.site;

import dev.dervish.study.Series;
import dev.dervish.study.Words;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.UtilityInputs;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.SizeLimits;
import java.util.List;
import java.util.Optional;

/**
 * The site's link to the grid.
 *
 * @param flowKw what may be drawn and exported together in a step
 * @param netMeteredKw the capacity with which the site may net meter, if it may at all
 * @param simultaneous whether it may sell while it buys
 */
public record Connection(
        Bounds flowKw,
        Optional<Bounds> netMeteredKw,
        boolean simultaneous,
        Optional<SizeLimits.Bound> leastPowerFactor,
        Regime regime) {
    public static Connection read(Inputs utility, Series loadKw) {
        Optional<SizeLimits.Bound> flowKw = Bounds.upTo(utility, UtilityInputs.TRANSMISSION_LIMIT_KW)
                .cap()
                .map(limit -> new SizeLimits.Bound(
                        limit.amount(),
                        limit.limit()
                                .meaning("the load averages " + Words.rounded(loadKw.sum() / loadKw.size())
                                        + " kW and peaks at " + Words.rounded(loadKw.max())),
                        limit.dials()));
        return new Connection(
                new Bounds(Optional.empty(), flowKw),
                Optional.of(Bounds.upTo(utility, UtilityInputs.NET_METERING_LIMIT_KW))
                        .filter(limit -> limit.most() > 0),
                utility.get(UtilityInputs.ALLOW_SIMULTANEOUS),
                utility.find(UtilityInputs.MIN_POWER_FACTOR)
                        .map(least -> new SizeLimits.Bound(
                                least, Limit.of(UtilityInputs.MIN_POWER_FACTOR, utility), List.of())),
                Regime.NO_EXPORTS);
    }

    Connection under(Regime other) {
        return new Connection(flowKw, netMeteredKw, simultaneous, leastPowerFactor, other);
    }

    Connection unlimited() {
        return new Connection(Bounds.NONE, netMeteredKw, simultaneous, Optional.empty(), regime);
    }
}
