package dev.dervish.study;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects messages, so that a user hears of every problem at once. */
public final class Messages {
    private final Set<Message> messages = new LinkedHashSet<>();
    private final Set<String> faultyPaths = new HashSet<>();
    private final Set<String> awaited = new LinkedHashSet<>();

    /** Records the first fault at a path; later ones there would follow from it. */
    public void error(String path, String problem, String advice) {
        if (faultyPaths.add(path)) {
            messages.add(new Message(Message.Level.ERROR, path, problem + ". " + advice + "."));
        }
    }

    /** Records that a value is wrong. */
    public void reject(String path, Value found, String problem, String advice) {
        error(path, found.brief() + " " + problem, advice);
    }

    public void warn(String path, String text) {
        messages.add(new Message(Message.Level.WARNING, path, text + "."));
    }

    public void note(String path, String text) {
        messages.add(new Message(Message.Level.NOTE, path, text + "."));
    }

    public void source(String path, String text) {
        messages.add(new Message(Message.Level.SOURCE, path, text + "."));
    }

    public boolean hasSource(String path) {
        return messages.stream()
                .anyMatch(message -> message.level() == Message.Level.SOURCE
                        && message.path().equals(path));
    }

    /** Records an input that stands for outside data, which must be filled in before the study is run. */
    public void await(String path) {
        awaited.add(path);
    }

    /** Makes an error of each such input, unless there are errors that explain it. */
    public void refuseAwaited() {
        if (!hasErrors()) {
            awaited.forEach(path -> error(path, "was not resolved", "Give the data itself in the request"));
        }
    }

    /** Takes over a message that was made elsewhere. */
    public void add(Message message) {
        messages.add(message);
        if (message.level() == Message.Level.ERROR) {
            faultyPaths.add(message.path());
        }
    }

    public boolean hasErrors() {
        return !faultyPaths.isEmpty();
    }

    public List<Message> list() {
        return List.copyOf(messages);
    }
}
