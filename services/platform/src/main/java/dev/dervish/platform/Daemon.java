package dev.dervish.platform;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.jboss.logging.Logger;

/** A background loop that lasts as long as the service. When its session fails, a new one starts. */
public abstract class Daemon {
    private static final Logger LOG = Logger.getLogger(Daemon.class);
    private static final Duration PAUSE = Duration.ofMillis(500);
    private static final Duration GRACE = Duration.ofSeconds(8);

    private final Thread thread;
    private volatile boolean running = true;
    private volatile boolean ready;

    protected Daemon(String name) {
        thread = new Thread(this::loop, "dervish-" + name);
        thread.setDaemon(true);
    }

    /** Works for as long as {@link #running} holds, and calls {@link #becomeReady} once it has caught up. */
    protected abstract void session() throws Exception;

    /** How long a service that stops waits for it. */
    protected Duration grace() {
        return GRACE;
    }

    protected final boolean running() {
        return running;
    }

    protected final void becomeReady() {
        ready = true;
    }

    public final boolean ready() {
        return ready;
    }

    final String name() {
        return thread.getName();
    }

    final boolean alive() {
        return thread.isAlive() || !running;
    }

    final void start() {
        thread.start();
    }

    final void askToStop() {
        running = false;
    }

    final void awaitStop() throws InterruptedException {
        thread.join(grace().toMillis());
    }

    private void loop() {
        while (running) {
            try {
                session();
            } catch (Exception failure) {
                if (running) {
                    LOG.warnf("%s starts again after: %s", name(), failure);
                    LOG.debug("the failure in full", failure);
                }
            }
            ready = false;
            LockSupport.parkNanos(running ? PAUSE.toNanos() : 0);
        }
    }
}
