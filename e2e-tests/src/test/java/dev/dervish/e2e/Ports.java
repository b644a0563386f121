package dev.dervish.e2e;

import java.io.IOException;
import java.net.InetAddress;

/** Free ports below the range that the system gives to outgoing connections, so that a process finds its own free again after a fault. */
final class Ports {
    private static int last = 20_000 + (int) (ProcessHandle.current().pid() % 100) * 100;

    private Ports() {}

    static synchronized int next() throws IOException {
        while (true) {
            try (java.net.ServerSocket probe = new java.net.ServerSocket(++last, 1, InetAddress.getLoopbackAddress())) {
                return probe.getLocalPort();
            } catch (java.net.BindException taken) {
                if (last > 32_000) {
                    throw taken;
                }
            }
        }
    }
}
