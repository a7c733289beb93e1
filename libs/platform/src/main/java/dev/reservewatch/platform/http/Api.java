package dev.reservewatch.platform.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.writing.Sheet;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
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

        /** A full page leads on to the route that follows from its last item. */
        public static <T> Items<T> page(List<T> items, int size, Function<T, String> next) {
            return new Items<>(items, items.size() < size ? null : ROOT + next.apply(items.get(size - 1)));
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

    public static WebApplicationException conflict(String why) {
        return new WebApplicationException(why, Response.Status.CONFLICT);
    }

    /** Text made safe for one part of a URL. */
    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    /** The system has more to do than it can take on. Nothing was stored. */
    public static final class Overloaded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Overloaded(String message) {
            super(message, null, false, false);
        }
    }

    /** A table as a CSV download if that is asked for, by header or by parameter, and otherwise as JSON. */
    public static Response table(Sheet sheet, @Nullable String format, HttpHeaders headers) {
        return wantsCsv(format, headers)
                ? download(sheet.csv(), CSV, sheet.id() + ".csv")
                : Response.ok(
                                Map.of("title", sheet.title(), "items", sheet.items(), "notes", sheet.notes()),
                                MediaType.APPLICATION_JSON)
                        .build();
    }

    /** The file's name is the product's own, never a user's text. */
    public static Response download(Object content, String type, String fileName) {
        return Response.ok(content, type)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + fileName + "\"")
                .build();
    }

    public static boolean wantsCsv(@Nullable String format, HttpHeaders headers) {
        if (format != null && !format.equals("csv") && !format.equals("json")) {
            throw new BadInputException(null, "format", "expected csv or json");
        }
        return format == null ? wantsCsv(headers) : format.equals("csv");
    }

    /** The request's query with one parameter set anew. */
    public static String query(UriInfo uri, String name, Object value) {
        return Stream.concat(
                        uri.getQueryParameters().entrySet().stream()
                                .filter(entry -> !entry.getKey().equals(name)
                                        && !entry.getValue().isEmpty())
                                .map(entry -> encode(entry.getKey()) + "="
                                        + encode(entry.getValue().get(0))),
                        Stream.of(name + "=" + value))
                .collect(joining("&"));
    }
}
