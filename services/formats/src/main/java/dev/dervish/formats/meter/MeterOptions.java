package dev.dervish.formats.meter;

import dev.dervish.study.input.FileOptions;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.study.site.Timestamps;
import java.time.ZoneId;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a user may say about a file that does not say it itself.
 *
 * @param unit kW, kWh, W, Wh, MW or MWh for loads; $/kWh or $/MWh for prices
 * @param dateOrder dmy, mdy or ymd
 * @param stamps whether they mark the "start" or the "end" of an interval
 * @param column a heading or its number from 1, or the name of one of several meters or nodes
 * @param year the calendar of a bare column, or the year to lay dated readings on
 * @param optionName how the user spells each option, for messages
 */
public record MeterOptions(
        Optional<ZoneId> zone,
        Optional<String> unit,
        Optional<String> dateOrder,
        Optional<String> stamps,
        Optional<String> column,
        Optional<Integer> year,
        Function<Option, String> optionName) {

    public static final MeterOptions NONE = new MeterOptions(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Option::name);

    /** As a request's section gives them. */
    public static MeterOptions of(Inputs section, FileOptions fields, Inputs site, Optional<Integer> year) {
        return new MeterOptions(
                Timestamps.zone(site),
                section.find(fields.unit()),
                section.find(fields.dateOrder()),
                section.find(fields.stamps()),
                section.find(fields.column()),
                year,
                option -> switch (option) {
                    case TIME_ZONE -> SiteInputs.TIME_ZONE.path();
                    case YEAR -> LoadInputs.YEAR.path();
                    case UNIT -> section.path(fields.unit());
                    case DATE_ORDER -> section.path(fields.dateOrder());
                    case STAMPS -> section.path(fields.stamps());
                    case COLUMN -> section.path(fields.column());
                });
    }

    /** The options that a message can name. */
    public enum Option {
        TIME_ZONE,
        UNIT,
        DATE_ORDER,
        STAMPS,
        COLUMN,
        YEAR
    }
}
