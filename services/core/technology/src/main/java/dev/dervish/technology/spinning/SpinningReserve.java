package dev.dervish.technology.spinning;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.technology.Constraint;
import dev.dervish.technology.Rule;
import dev.dervish.technology.Setting;
import dev.dervish.technology.model.Limit;
import java.util.Optional;
import java.util.stream.Stream;

/** The inputs of spinning reserve. */
public final class SpinningReserve implements Constraint {
    static final Section SECTION = new Section("SpinningReserve");

    private static final Field<Series> BOTH_WAYS_KW = SECTION.constantOrYearSeries("required_series_kw", "kW", 0, 1e8)
            .means(
                    "By how much storage and running engines must be able to raise and to lower their output, for a step");
    private static final Field<Series> UP_KW =
            SECTION.constantOrYearSeries("up_series_kw", "kW", 0, 1e8).means("Another amount for raising it");
    private static final Field<Series> DOWN_KW =
            SECTION.constantOrYearSeries("down_series_kw", "kW", 0, 1e8).means("Another amount for lowering it");

    @Override
    public Section inputs() {
        return SECTION;
    }

    @Override
    public Optional<Rule> read(Inputs own, Setting setting) {
        return Stream.of(BOTH_WAYS_KW, UP_KW, DOWN_KW).noneMatch(own::given)
                ? Optional.empty()
                : Optional.of(new Reserves(need(own, UP_KW, setting.axis()), need(own, DOWN_KW, setting.axis())));
    }

    private static Reserves.Need need(Inputs own, Field<Series> oneWay, TimeAxis axis) {
        Field<Series> field = own.given(oneWay) ? oneWay : BOTH_WAYS_KW;
        return new Reserves.Need(
                own.series(field, axis).orElseGet(() -> Series.constant(axis.steps(), 0)), Limit.of(field, own));
    }

    @Override
    public Class<? extends Record> outputs() {
        return Reserves.Figures.class;
    }
}
