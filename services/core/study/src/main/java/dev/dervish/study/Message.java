package dev.dervish.study;

/** Something that the user should know, about the input at a path such as {@code PV.max_kw}. */
public record Message(Level level, String path, String text) {
    /** How much it matters. */
    public enum Level {
        /** There is no result because of it. */
        ERROR,
        /** The result may not be what the user meant to ask for. */
        WARNING,
        /** Something was assumed or approximated. */
        NOTE,
        /** Where a series or a record came from, and how it was aligned. */
        SOURCE
    }

    /** The same, for a user who knows an input by another name. */
    public Message renaming(String input, String known) {
        return new Message(level, path.replace(input, known), text.replace(input, known));
    }

    @Override
    public String toString() {
        return path + ": " + text;
    }
}
