package dev.dervish.formats.meter;

import dev.dervish.formats.meter.Heading.Sense;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Labels the values of a row, from their headings and from the cells beside them that name a unit, register or meter. */
final class Labels {
    private final Layout layout;
    private final Unit preambleUnit;
    private final List<Integer> units = new ArrayList<>();
    private final List<Integer> registers = new ArrayList<>();
    private final List<Integer> sources = new ArrayList<>();
    private final List<Integer> currency = new ArrayList<>();
    private final List<Integer> all = new ArrayList<>();

    Labels(Layout layout, Set<Integer> taken) {
        this.layout = layout;
        preambleUnit = layout.preamble().unit();
        layout.columns().filter(column -> !taken.contains(column)).forEach(this::sort);
        Stream.of(units, registers, sources, currency).forEach(all::addAll);
    }

    private void sort(int column) {
        Heading heading = layout.headings.get(column);
        List<String> cells = layout.cells(column).stream().distinct().toList();
        boolean text = !layout.isNumeric(column);
        if (heading.has(Sense.CURRENT) && text) {
            currency.add(column);
        } else if (text && layout.mostly(column, Layout::isUnit)) {
            units.add(column);
        } else if (heading.has(Sense.STATUS)
                || heading.unit().isStated()
                || (!text && cells.size() > 50 && 2 * cells.size() > layout.sample.length)) {
            return;
        } else if (heading.has(Sense.SOURCE)
                && !heading.has(Sense.REGISTER)
                && (text || heading.role() == Role.OTHER || heading.words().matches("\\w+"))) {
            sources.add(column);
        } else if (text
                && (heading.has(Sense.REGISTER)
                        || cells.stream().limit(50).map(Heading::of).anyMatch(Labels::isRegister))) {
            registers.add(column);
        }
    }

    private static boolean isRegister(Heading label) {
        return role(label) != Role.UNKNOWN || label.has(Sense.BAND);
    }

    /** Among cells, only another fuel or a part of a price is a reason to pass a row over. */
    private static Role role(Heading label) {
        Role role = label.role();
        boolean foreign = label.has(Sense.OTHER_FUEL) || label.has(Sense.PRICE_PART);
        return (role == Role.OTHER && !foreign) || (role == Role.PRICE && !label.has(Sense.MARKET))
                ? Role.UNKNOWN
                : role;
    }

    boolean describes(int column) {
        return all.contains(column);
    }

    /** Equal for rows that have the same labels. */
    List<String> key(int row) {
        List<String> key = new ArrayList<>(all.size());
        all.forEach(column -> key.add(layout.table.cell(row, column)));
        return key;
    }

    Label of(int row, int column, Heading heading) {
        Role role = heading.role();
        String cell = layout.table.cell(row, column);
        Unit unit = heading.unit().or(unitBeside(row, column)).or(Unit.in(cell.substring(Unit.suffixAt(cell))));
        StringBuilder register = new StringBuilder();
        for (int other : registers) {
            Heading label = Heading.of(layout.table.cell(row, other));
            role = role.labelled(role(label));
            unit = unit.or(label.unit());
            if (label.has(Sense.BAND) || label.has(Sense.TOTAL) || layout.says(other, Sense.REGISTER)) {
                register.append(label.words()).append(' ');
            }
            if (role == Role.PRICE && unit.basis() != Unit.Basis.PRICE && label.has(Sense.MARKET)) {
                // CAISO heads its prices "MW".
                unit = heading.unit().isStated() || heading.words().equals("value") ? Unit.PER_MWH : unit;
                role = unit.isStated() ? role : Role.OTHER;
            }
        }
        if (role != Role.OTHER && unit.isReactive() && !role.isReactive()) {
            role = role.isOutward() ? Role.LEADING : Role.LAGGING;
        } else if (role == Role.UNKNOWN && unit.isStated()) {
            role = unit.basis() == Unit.Basis.PRICE ? Role.PRICE : Role.USAGE;
        }
        boolean foreignUnit =
                !unit.isStated() && units.size() == 1 && !Numbers.isBlank(layout.table.cell(row, units.get(0)));
        if (!unit.isStated() && (role == Role.PRICE) == (preambleUnit.basis() == Unit.Basis.PRICE)) {
            unit = preambleUnit;
        }
        return new Label(
                column + 1,
                heading,
                foreignUnit ? Role.OTHER : role,
                (role == Role.PRICE) == (unit.basis() == Unit.Basis.PRICE) ? unit : Unit.UNSTATED,
                register.toString(),
                sources.stream()
                        .map(other -> layout.table.cell(row, other))
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .collect(Collectors.joining("\n")),
                currency.stream()
                        .anyMatch(other -> layout.table.cell(row, other).matches("(?i)false|falsch|faux|no?|0")));
    }

    /** From the next column of units to the right, or else the last; a row that has no reading may have no unit either. */
    private Unit unitBeside(int row, int column) {
        if (units.isEmpty()) {
            return Unit.UNSTATED;
        }
        int beside = units.stream().filter(other -> other > column).findFirst().orElse(units.get(units.size() - 1));
        String cell = layout.table.cell(row, beside);
        return Unit.in(Numbers.isBlank(cell) ? layout.cells(beside).get(0) : cell);
    }
}
