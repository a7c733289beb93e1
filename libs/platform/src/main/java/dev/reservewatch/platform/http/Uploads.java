package dev.reservewatch.platform.http;

import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Memory;
import dev.reservewatch.platform.Disk;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Response;
import java.io.FilterInputStream;
import java.io.IOException;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Counts each request's body against the {@link Heap} as it arrives, so that none can hang the server. A full disk takes none. */
public class Uploads {
    private static final String SHARE = "reservewatch.memory";

    /** A body is copied once, when it is whole. */
    private static final long COPIES = 2;

    private final Heap heap = new Heap(Runtime.getRuntime().maxMemory());

    /** What the request in hand may go on to take. */
    public static Memory of(RoutingContext request) {
        return request.get(SHARE, Memory.UNLIMITED);
    }

    @ServerRequestFilter
    void count(ContainerRequestContext request, RoutingContext routing) {
        if (Set.of("GET", "HEAD").contains(request.getMethod())) {
            return;
        }
        Disk.shortage().ifPresent(shortage -> {
            throw new WebApplicationException(shortage + ". Nothing was stored", Response.Status.SERVICE_UNAVAILABLE);
        });
        Heap.Share share = heap.new Share();
        routing.put(SHARE, share).addEndHandler(done -> share.end());
        checkSize(request.getLength());
        share.check(COPIES * request.getLength());
        request.setEntityStream(new FilterInputStream(request.getEntityStream()) {
            private long size;

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int read = super.read(into, offset, length);
                size += Math.max(0, read);
                checkSize(size);
                share.take(COPIES * Math.max(0, read));
                return read;
            }
        });
    }

    private static void checkSize(long bytes) {
        if (bytes > Limits.TABLE_BYTES) {
            throw new WebApplicationException(
                    "the input is larger than the limit of " + (Limits.TABLE_BYTES >> 20)
                            + " MiB. Send fewer segments or valuations in each file",
                    Response.Status.REQUEST_ENTITY_TOO_LARGE);
        }
    }
}
