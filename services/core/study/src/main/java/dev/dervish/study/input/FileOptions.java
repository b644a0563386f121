package dev.dervish.study.input;

import java.util.List;

/** The inputs that settle what a meter or price file leaves open. */
public record FileOptions(Field<String> unit, Field<String> dateOrder, Field<String> stamps, Field<String> column) {
    public static FileOptions declare(Section section, String prefix, List<String> units) {
        return new FileOptions(
                section.choice(prefix + "_unit", units).means("The unit of the file's numbers, if it does not say"),
                section.choice(prefix + "_date_order", List.of("dmy", "mdy", "ymd"))
                        .means("The order of its dates, if they do not show it"),
                section.choice(prefix + "_stamps", List.of("start", "end"))
                        .means("Which end of an interval its stamps mark"),
                section.text(prefix + "_column")
                        .means("The heading or the number of the column to read, if several could be meant"));
    }
}
