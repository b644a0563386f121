package dev.dervish.technology.model;

import dev.dervish.study.Series;
import dev.dervish.study.site.EndUse;
import dev.dervish.study.site.GridOutage;
import dev.dervish.study.site.ThermalLoads;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A site's loops, and what may give to each. As in REopt, only a plant that serves all of a tank's loads may fill it. */
public final class Plumbing {
    private final ThermalLoads loads;
    private final GridOutage outage;
    private final Map<String, ThermalRole> roles = new LinkedHashMap<>();
    private final List<Loop> loops = new ArrayList<>();
    private final List<Series> loadsKw = new ArrayList<>();
    private final Map<String, Loop> inlets = new HashMap<>();

    public Plumbing(ThermalLoads loads, GridOutage outage, List<ThermalRole> all) {
        this.loads = loads;
        this.outage = outage;
        all.forEach(role -> roles.put(role.label(), role));
        Map<List<Boolean>, Set<EndUse>> alike = new LinkedHashMap<>();
        for (EndUse use : EndUse.values()) {
            boolean taken = all.stream().anyMatch(role -> role.takes().equals(Optional.of(use)));
            if (taken || loads.kw(use).max() > 0) {
                List<Boolean> signature = Stream.concat(
                                Stream.of(use.isHeat(), taken),
                                all.stream().map(role -> serves(role).contains(use)))
                        .toList();
                alike.computeIfAbsent(signature, unseen -> EnumSet.noneOf(EndUse.class))
                        .add(use);
            }
        }
        alike.values().forEach(uses -> add(uses, false));
        Set<EndUse> present = alike.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
        all.stream().filter(role -> role.kind() == ThermalRole.Kind.TANK).forEach(tank -> {
            Set<EndUse> served =
                    tank.serves().stream().filter(present::contains).collect(Collectors.toSet());
            inlets.put(tank.label(), add(served.isEmpty() ? tank.serves() : served, true));
        });
    }

    private Loop add(Set<EndUse> uses, boolean feedsTank) {
        Loop loop = new Loop(loops.size(), uses, feedsTank);
        loops.add(loop);
        loadsKw.add(uses.stream()
                .filter(use -> !feedsTank)
                .map(this::loadKw)
                .reduce(Series.constant(loads.steps(), 0), Series::plus));
        return loop;
    }

    private Set<EndUse> serves(ThermalRole role) {
        return role.serves().stream()
                .filter(use -> role.kind() == ThermalRole.Kind.TANK
                        || role.alone().contains(use)
                        || roles.values().stream()
                                .noneMatch(other -> other.alone().contains(use)))
                .collect(Collectors.toSet());
    }

    public List<Loop> loops() {
        return List.copyOf(loops);
    }

    /** As in REopt, no heat or cooling is needed while the grid is down. */
    public Series loadKw(EndUse use) {
        Series kw = loads.kw(use);
        return Series.of(kw.size(), step -> outage.covers(step) ? 0 : kw.get(step));
    }

    public Series loadKw(Loop loop) {
        return loadsKw.get(loop.index());
    }

    /** The loops to which an asset may give. */
    public List<Loop> servedBy(String label) {
        ThermalRole role = roles.get(label);
        if (role == null) {
            return List.of();
        }
        List<Loop> served = loops.stream()
                .filter(loop -> serves(role).containsAll(loop.uses()))
                .filter(loop -> !(loop.feedsTank() && role.kind() == ThermalRole.Kind.TANK))
                .toList();
        return role.kind() == ThermalRole.Kind.TANK_HEATER && served.stream().anyMatch(Loop::feedsTank)
                ? served.stream().filter(Loop::feedsTank).toList()
                : served;
    }

    public Loop inletOf(String tank) {
        return Objects.requireNonNull(inlets.get(tank));
    }

    /** The loop of a use that has a load, or whose heat drives something. */
    public Loop loopOf(EndUse use) {
        return loops.stream()
                .filter(loop -> !loop.feedsTank() && loop.uses().contains(use))
                .findFirst()
                .orElseThrow();
    }

    /** Whether anything could take what is given to a loop at a step. */
    public boolean hasOutlet(Loop loop, int step) {
        return !outage.covers(step)
                && (loop.feedsTank()
                        || loadKw(loop).get(step) > 0
                        || roles.values().stream()
                                .anyMatch(role -> role.takes()
                                        .filter(loop.uses()::contains)
                                        .isPresent()));
    }

    /** For each tank, the plant that serves some of its loads, but may not fill it. */
    public Map<String, List<String>> barredFromTanks() {
        Map<String, List<String>> barred = new TreeMap<>();
        inlets.forEach((tank, inlet) -> barred.put(
                tank,
                roles.values().stream()
                        .filter(role -> role.kind() != ThermalRole.Kind.TANK
                                && !Collections.disjoint(serves(role), inlet.uses())
                                && !servedBy(role.label()).contains(inlet))
                        .map(ThermalRole::label)
                        .toList()));
        barred.values().removeIf(List::isEmpty);
        return barred;
    }

    /** Whether some plant may give to a loop. */
    public boolean isFed(Loop loop) {
        return roles.values().stream()
                .anyMatch(role -> role.kind() != ThermalRole.Kind.TANK
                        && servedBy(role.label()).contains(loop));
    }
}
