package dev.reservewatch.platform.http;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Constants of the HTTP interface. */
public final class Api {
    public static final String ROOT = "/api/v1";
    public static final String CSV = "text/csv;charset=UTF-8";

    private Api() {}

    /** A list in a reply. {@code next} is the address of the following page, if there is one. */
    public record Items<T>(List<T> items, @Nullable String next) {
        public static <T> Items<T> of(List<T> all) {
            return new Items<>(all, null);
        }
    }

    /** JSON unless the request's first choice is CSV. */
    public static boolean wantsCsv(HttpHeaders headers) {
        MediaType first = headers.getAcceptableMediaTypes().get(0);
        return first.getType().equalsIgnoreCase("text") && first.getSubtype().equalsIgnoreCase("csv");
    }

    public static WebApplicationException notFound(String what) {
        return new WebApplicationException(what, Response.Status.NOT_FOUND);
    }
}
