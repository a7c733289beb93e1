package dev.reservewatch.standalone.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The least of a DNS server, on loopback: it answers with the addresses that a service's instances have just now. */
final class NameServer implements AutoCloseable {
    private static final int HEADER = 12;

    private final DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    private final Map<String, InetAddress> instances = new ConcurrentHashMap<>();
    private int given;

    NameServer() throws IOException {
        Thread thread = new Thread(this::serve, "names");
        thread.setDaemon(true);
        thread.start();
    }

    String address() {
        return "127.0.0.1:" + socket.getLocalPort();
    }

    /** A loopback address that no instance has had, as a container that is made anew gets. */
    String renew(String instance) throws IOException {
        instances.put(instance, InetAddress.getByAddress(new byte[] {
            127, 0, (byte) (1 + given / 250), (byte) (1 + given % 250)
        }));
        given++;
        return of(instance);
    }

    String of(String instance) {
        return instances.get(instance).getHostAddress();
    }

    private void serve() {
        try {
            while (!socket.isClosed()) {
                DatagramPacket query = new DatagramPacket(new byte[512], 512);
                socket.receive(query);
                ByteBuffer reply = answer(query.getData(), query.getLength());
                socket.send(new DatagramPacket(reply.array(), reply.position(), query.getSocketAddress()));
            }
        } catch (IOException e) {
            assertThat(socket.isClosed()).as(e::toString).isTrue();
        }
    }

    /** The query again as a reply, with an A record for each address, which points back at the query's one label. */
    private ByteBuffer answer(byte[] query, int length) {
        String service = new String(query, HEADER + 1, query[HEADER], UTF_8);
        List<InetAddress> addresses = instances.entrySet().stream()
                .filter(instance -> instance.getKey().startsWith(service + "-"))
                .map(Map.Entry::getValue)
                .toList();
        ByteBuffer reply = ByteBuffer.allocate(512)
                .put(query, 0, length)
                .putShort(2, (short) 0x8180)
                .putShort(6, (short) addresses.size());
        addresses.forEach(address -> reply.putShort((short) (0xc000 | HEADER))
                .putInt(0x0001_0001)
                .putInt(1)
                .putShort((short) 4)
                .put(address.getAddress()));
        return reply;
    }

    @Override
    public void close() {
        socket.close();
    }
}
