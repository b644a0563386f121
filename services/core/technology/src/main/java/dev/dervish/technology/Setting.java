package dev.dervish.technology;

import dev.dervish.finance.Economics;
import dev.dervish.finance.Sector;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Inputs;

/** What a technology may know of the study round it. */
public record Setting(
        TimeAxis axis,
        Economics economics,
        Sector sector,
        Series meteredLoadKw,
        Inputs site,
        Inputs utility,
        Inputs settings) {}
