package dev.reservewatch.events;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Who changed something, when and why.
 *
 * @param traceparent the request's W3C trace context, if tracing is on
 */
public record Cause(
        UUID submission,
        String author,
        Instant acceptedAt,
        @Nullable String reason,
        @Nullable String traceparent) {}
