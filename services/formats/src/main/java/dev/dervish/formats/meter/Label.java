package dev.dervish.formats.meter;

import java.util.stream.Stream;

/**
 * What a file says of one run of values.
 *
 * @param column its number from 1, or 0 in a form that has no columns
 * @param register tells apart the runs that add up to one meter's total
 * @param source the meter or node
 * @param superseded whether the publisher has since replaced these values
 */
record Label(int column, Heading heading, Role role, Unit unit, String register, String source, boolean superseded) {

    String columnName() {
        return heading.text().isEmpty() ? String.valueOf(column) : heading.text();
    }

    boolean isColumn(String name) {
        return name.equalsIgnoreCase(heading.text()) || name.equals(String.valueOf(column));
    }

    boolean isSource(String name) {
        return Stream.of(source.split("\n", -1)).anyMatch(name::equalsIgnoreCase);
    }

    Label with(Role other) {
        return new Label(column, heading, other, unit, register, source, superseded);
    }
}
