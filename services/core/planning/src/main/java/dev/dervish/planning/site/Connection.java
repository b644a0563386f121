package dev.dervish.planning.site;

import dev.dervish.study.Series;
import dev.dervish.study.Words;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.UtilityInputs;
import dev.dervish.technology.model.SizeLimits;
import java.util.Optional;

/**
 * The site's link to the grid.
 *
 * @param flowKw what may be drawn and exported together in a step
 * @param netMeteredKw the capacity with which the site may net meter, if it may at all
 * @param simultaneous whether it may sell while it buys
 */
public record Connection(Bounds flowKw, Optional<Bounds> netMeteredKw, boolean simultaneous, Regime regime) {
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
                Regime.NO_EXPORTS);
    }

    Connection under(Regime other) {
        return new Connection(flowKw, netMeteredKw, simultaneous, other);
    }

    Connection unlimited() {
        return new Connection(Bounds.NONE, netMeteredKw, simultaneous, regime);
    }
}
