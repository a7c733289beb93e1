package dev.reservewatch.standalone.embedded;

import dev.reservewatch.standalone.CommandFailure;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** Ports on the loopback address. */
public final class Ports {
    public static final String LOOPBACK = "127.0.0.1";

    private Ports() {}

    public static int free() {
        return claim(0);
    }

    /** Returns the port, or any free one for 0, having checked that nothing listens on it. */
    static int claim(int port) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.setReuseAddress(true);
            socket.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port));
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new CommandFailure("Port " + port + " is in use or not allowed. Choose another with --port.", e);
        }
    }
}
