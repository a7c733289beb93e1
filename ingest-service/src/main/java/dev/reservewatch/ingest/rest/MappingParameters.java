package dev.reservewatch.ingest.rest;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.platform.http.Parameters;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.UriInfo;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The options for reading a file. Each is also a key of the mapping document, over which it stands. */
public class MappingParameters {
    @QueryParam("mapping")
    @Nullable
    String mapping;

    @QueryParam("fileName")
    @Nullable
    String fileName;

    @QueryParam("segment")
    @Nullable
    String segment;

    @QueryParam("measure")
    @Nullable
    String measure;

    @QueryParam("valuation")
    @Nullable
    String valuation;

    @QueryParam("amounts")
    @Nullable
    String amounts;

    @QueryParam("incurred")
    @Nullable
    String incurred;

    @QueryParam("reported")
    @Nullable
    String reported;

    @QueryParam("decimal")
    @Nullable
    String decimal;

    @QueryParam("dates")
    @Nullable
    String dates;

    @QueryParam("ages")
    @Nullable
    String ages;

    @QueryParam("firstAge")
    @Nullable
    String firstAge;

    @QueryParam("grain")
    @Nullable
    String grain;

    @QueryParam("yearEnd")
    @Nullable
    String yearEnd;

    @QueryParam("dash")
    @Nullable
    String dash;

    @QueryParam("reserves")
    @Nullable
    String reserves;

    @QueryParam("every")
    @Nullable
    String every;

    @QueryParam("scale")
    @Nullable
    String scale;

    @QueryParam("hidden")
    @Nullable
    String hidden;

    @QueryParam("repeats")
    @Nullable
    String repeats;

    @QueryParam("recoveries")
    @Nullable
    String recoveries;

    @QueryParam("firstDay")
    @Nullable
    String firstDay;

    @QueryParam("afterValuation")
    @Nullable
    String afterValuation;

    Mapping mapping(UriInfo uri) {
        Map<String, String> options = new LinkedHashMap<>();
        Mapping.SIMPLE_KEYS.forEach(
                key -> Parameters.optional(key, uri.getQueryParameters().getFirst(key), text -> text)
                        .ifPresent(value -> options.put(key, value)));
        return Mapping.of(requireNonNullElse(mapping, ""), options);
    }

    String fileName() {
        return Parameters.optional("fileName", fileName, Names::stem).orElse("");
    }
}
