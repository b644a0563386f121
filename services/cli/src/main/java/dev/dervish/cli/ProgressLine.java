package dev.dervish.cli;

import java.util.Locale;
import java.util.function.Consumer;

/** Shows the stage in hand on standard error once work has gone on for a while: in place on a terminal, else by lines. */
final class ProgressLine implements Consumer<String>, AutoCloseable {
    private static final boolean TERMINAL = Boolean.getBoolean("dervish.terminal");
    private static final long QUIET_MILLIS = TERMINAL ? 700 : 3000;
    private static final long TICK_MILLIS = TERMINAL ? 100 : 3000;
    private static final String CLEAR_LINE = "\r\u001B[K";

    private final long startNanos = System.nanoTime();
    private final java.util.Timer ticker = new java.util.Timer("dervish-progress", true);
    private String stage = "reading";
    private String shown = "";
    private boolean closed;

    ProgressLine() {
        ticker.schedule(
                new java.util.TimerTask() {
                    @Override
                    public void run() {
                        show();
                    }
                },
                QUIET_MILLIS,
                TICK_MILLIS);
    }

    @Override
    public synchronized void accept(String next) {
        stage = next;
    }

    private synchronized void show() {
        if (!closed && (TERMINAL || !stage.equals(shown))) {
            String line = String.format(Locale.ROOT, "%5.1f s  %s", (System.nanoTime() - startNanos) / 1e9, stage);
            System.err.print(TERMINAL ? CLEAR_LINE + line : line + "\n");
            shown = stage;
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        ticker.cancel();
        if (TERMINAL && !shown.isEmpty()) {
            System.err.print(CLEAR_LINE);
        }
    }
}
