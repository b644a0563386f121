package dev.dervish.technology.chp;

import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A spell in which the unit is down, under REopt's names. Week 1 holds the month's first day, and days count from Monday. */
record Maintenance(int month, int startWeekOfMonth, int startDayOfWeek, int startHour, int durationHours) {
    private static final Section SECTION = new Section("unavailability_periods");

    private static final List<Field<Integer>> FIELDS = List.of(
            SECTION.whole("month", "", 1, 12).required("The month"),
            SECTION.whole("start_week_of_month", "", 1, 6).required("The week"),
            SECTION.whole("start_day_of_week", "", 1, 7).required("The day"),
            SECTION.whole("start_hour", "", 1, 24).required("The hour, from 1"),
            SECTION.whole("duration_hours", "h", 0, TimeAxis.LEAP_HOURS).required("How long"));

    /** Those of a list that have no fault. */
    static List<Maintenance> read(Inputs own, Field<Value> field) {
        List<Value> given = own.find(field).map(Value::oneOrMany).orElse(List.of());
        List<Maintenance> spells = new ArrayList<>();
        for (int index = 0; index < given.size(); index++) {
            Inputs spell = new Inputs(
                    SECTION, own.path(field) + "[" + index + "]", given.get(index), List.of(), own.messages());
            List<Integer> values =
                    FIELDS.stream().flatMap(part -> spell.find(part).stream()).toList();
            if (values.size() == FIELDS.size()) {
                spells.add(new Maintenance(values.get(0), values.get(1), values.get(2), values.get(3), values.get(4)));
            }
        }
        return spells;
    }

    /** Empty if that day of that week lies in another month. */
    Optional<LocalDateTime> start(int year) {
        LocalDate day = LocalDate.of(year, month, 1)
                .with(DayOfWeek.MONDAY)
                .plusWeeks(startWeekOfMonth - 1L)
                .plusDays(startDayOfWeek - 1L);
        return day.getMonthValue() == month ? Optional.of(day.atTime(startHour - 1, 0)) : Optional.empty();
    }
}
