package dev.dervish.formats.meter;

import org.jspecify.annotations.Nullable;

/** The values under one label, in the file's order. */
final class Track {
    final Label label;

    private final Channel.Builder values = new Channel.Builder();
    private @Nullable Refusal fault;

    Track(Label label) {
        this.label = label;
    }

    /** @param lengthMinutes 0 if the file does not say */
    void add(int minute, int lengthMinutes, double value) {
        values.add(minute, lengthMinutes, value);
    }

    void add(int minute, Table table, int row, int column, Numbers numbers) {
        try {
            String cell = table.cell(row, column);
            int end = Unit.suffixAt(cell);
            boolean ownUnit =
                    cell.substring(end).strip().equalsIgnoreCase(label.unit().symbol());
            add(
                    minute,
                    0,
                    fault == null ? numbers.reading(ownUnit ? cell.substring(0, end) : cell, table.line(row)) : 0);
        } catch (Refusal unreadable) {
            spoil(unreadable);
        }
    }

    /** A fault matters only if this track is chosen. */
    void spoil(Refusal reason) {
        fault = fault == null ? reason : fault;
    }

    int size() {
        return values.size();
    }

    boolean isEmpty() {
        return fault == null && values.isBlank();
    }

    Channel listed() {
        if (fault != null) {
            throw fault;
        }
        return values.build();
    }
}
