package dev.reservewatch.platform.messaging;

import dev.reservewatch.events.Cause;
import dev.reservewatch.events.Event;
import dev.reservewatch.events.RunComputed;
import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.events.TriangleRevised;
import io.opentelemetry.api.GlobalOpenTelemetry;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.TraceFlags;
import io.opentelemetry.api.trace.TraceState;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Joins each service's work on a submission to the trace of the request that brought it. */
public final class Traces {
    private Traces() {}

    /** The W3C context of the request in hand, or null if it is not being traced. */
    public static @Nullable String current() {
        SpanContext span = Span.current().getSpanContext();
        return span.isSampled() ? "00-" + span.getTraceId() + "-" + span.getSpanId() + "-01" : null;
    }

    /** A batch may serve several submissions, and has a span in the trace of each. */
    static void around(String service, List<Event> events, Consumer<List<Event>> handler) {
        List<Span> spans = events.stream()
                .flatMap(event -> cause(event).stream())
                .map(Cause::traceparent)
                .filter(Objects::nonNull)
                .distinct()
                .map(parent -> start(service, parent))
                .toList();
        try {
            handler.accept(events);
        } finally {
            spans.forEach(Span::end);
        }
    }

    private static Optional<Cause> cause(Event event) {
        if (event instanceof SegmentSubmitted submitted) {
            return Optional.of(submitted.cause());
        }
        if (event instanceof TriangleRevised triangle) {
            return Optional.of(triangle.cause());
        }
        return event instanceof RunComputed run ? Optional.of(run.input().cause()) : Optional.empty();
    }

    private static Span start(String service, String traceparent) {
        String[] parts = traceparent.split("-", -1);
        Span parent = Span.wrap(SpanContext.createFromRemoteParent(
                parts[1], parts[2], TraceFlags.getSampled(), TraceState.getDefault()));
        return GlobalOpenTelemetry.getTracer("reservewatch")
                .spanBuilder(service + " process")
                .setSpanKind(SpanKind.CONSUMER)
                .setParent(io.opentelemetry.context.Context.root().with(parent))
                .startSpan();
    }
}
