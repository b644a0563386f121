package dev.dervish.technology.pv;

import dev.dervish.study.Words;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.technology.model.Dial;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Resource;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.SizeLimits;
import dev.dervish.technology.model.Var;
import java.util.List;
import java.util.Optional;

/**
 * The room for new PV.
 *
 * @param statedKw what the areas that the request gives would hold, if it gives any that the array may use
 * @param cap that amount, if no area that the array may use is left unlimited
 */
record PvSpace(Optional<Double> statedKw, Optional<SizeLimits.Bound> cap) {
    /** The area that one of several arrays takes, as they share the site. */
    record Footprint(boolean onRoof, boolean onGround, double squareFeetPerKw, double acresPerKw) {
        static Footprint of(Inputs pv) {
            String location = pv.get(PvInputs.LOCATION);
            double density = pv.get(PvInputs.KW_PER_SQUARE_FOOT);
            return new Footprint(
                    !location.equals("ground") && density > 0,
                    !location.equals("roof"),
                    density > 0 ? 1 / density : 0,
                    pv.get(PvInputs.ACRES_PER_KW));
        }

        /** Returns the part that is on the roof. */
        Var claim(SiteModel model, Var newKw) {
            Var roofKw = model.yearVariable(0);
            if (!onRoof) {
                model.yearRow().plus(roofKw).atMost(0);
            }
            model.yearRow().plus(newKw).minus(roofKw).between(0, onGround ? Double.POSITIVE_INFINITY : 0);
            model.claim(Resource.ROOF_SQUAREFEET, Linear.of(squareFeetPerKw, roofKw));
            model.claim(
                    Resource.LAND_ACRES,
                    Linear.of(newKw).minus(Linear.of(roofKw)).times(acresPerKw));
            return roofKw;
        }
    }

    static PvSpace of(Inputs pv, Inputs site) {
        String location = pv.get(PvInputs.LOCATION);
        List<Field<Double>> usable = switch (location) {
            case "roof" -> List.of(SiteInputs.ROOF_SQUAREFEET);
            case "ground" -> List.of(SiteInputs.LAND_ACRES);
            default -> List.of(SiteInputs.ROOF_SQUAREFEET, SiteInputs.LAND_ACRES);
        };
        List<Field<Double>> stated = usable.stream().filter(site::given).toList();
        if (stated.size() < usable.size()
                && (site.given(SiteInputs.ROOF_SQUAREFEET) || site.given(SiteInputs.LAND_ACRES))) {
            Field<Double> open = usable.stream()
                    .filter(area -> !site.given(area))
                    .findFirst()
                    .orElseThrow();
            site.warn(
                    open,
                    "not given, so space does not limit PV, whose location is \"" + location
                            + "\". Set it to 0 if there is none");
        }
        if (stated.isEmpty()) {
            return new PvSpace(Optional.empty(), Optional.empty());
        }
        List<Dial> dials = stated.stream()
                .map(area -> Dial.of(
                        area,
                        site,
                        area.equals(SiteInputs.LAND_ACRES)
                                ? 1 / pv.get(PvInputs.ACRES_PER_KW)
                                : pv.get(PvInputs.KW_PER_SQUARE_FOOT)))
                .toList();
        double roomKw = dials.stream()
                .mapToDouble(area -> area.value() * area.perUnit())
                .sum();
        String also = stated.size() > 1 ? "with " + Limit.of(stated.get(1), site) + ", " : "";
        Limit limit = Limit.of(stated.get(0), site).meaning(also + "room for " + Words.rounded(roomKw) + " kW");
        return new PvSpace(
                Optional.of(roomKw),
                stated.size() == usable.size()
                        ? Optional.of(new SizeLimits.Bound(roomKw, limit, dials))
                        : Optional.empty());
    }
}
