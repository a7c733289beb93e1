package dev.reservewatch.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.claims.Claim;
import dev.reservewatch.actuarial.claims.Listing;
import dev.reservewatch.actuarial.drift.PriorYears;
import dev.reservewatch.actuarial.range.SkewedRange;
import dev.reservewatch.actuarial.range.TotalRange;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.json.RawJson;
import dev.reservewatch.formats.rates.ExchangeRate;
import dev.reservewatch.formats.runs.Results;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventsTest {
    private static final UUID ID = new UUID(0, 1);
    private static final LocalDate DATE = LocalDate.of(2013, 12, 31);
    private static final Instant AT = Instant.parse("2014-01-15T09:30:00.123Z");
    private static final Cause CAUSE = new Cause(ID, "actuary", AT, "Salvage \"ü\"", null);

    /** More digits than a double holds. */
    private static final Cell CELL =
            Cell.of(Origin.year(2013), DATE, Measure.PAID, new BigDecimal("123456789012345.6789"));

    private static final TriangleRevised LAYER =
            new TriangleRevised("motor :: top", DATE, 2, 3, CAUSE, List.of(CELL), List.of(), List.of(), List.of());

    static Stream<Event> events() {
        Listing listing =
                new Listing(DATE, List.of(new Claim(Long.MIN_VALUE, Origin.year(2013), null, BigDecimal.TEN)));
        return Stream.of(
                new SegmentSubmitted("motor", 7, CAUSE, List.of(CELL), List.of(listing), List.of(), 3L),
                SegmentSubmitted.recalculation("motor", 8, CAUSE, List.of(new Place("motor :: top", DATE)))
                        .following(7L),
                LAYER,
                new Progress.TrianglesPublished("motor", ID, 2),
                new RunComputed(
                        LAYER,
                        "1",
                        Long.MAX_VALUE,
                        Results.of(LAYER.input().run().indications()),
                        new RawJson("{\"ü\":[1.10,2e3]}"),
                        new RunComputed.Profile(new TreeMap<>(Map.of("line", "motor")), "EUR", 1000, null, null, 0.5),
                        List.of(),
                        List.of(),
                        new TotalRange(new SkewedRange(100, 0.1 + 0.2, 150), 0.7, 0.15),
                        "Not checked.",
                        new PriorYears(
                                24_300,
                                900.5,
                                Map.of(24_311, 70.25),
                                new PriorYears.Row(24_203, 400, 200.0, Map.of(24_203, 914.0)))),
                new Progress.RunsPublished("motor", ID, 2),
                new Progress.SegmentCompleted("motor", ID, 2),
                new Progress.SegmentFailed("motor", ID, "why"),
                new SubmissionAccepted(ID, 7, "data", "actuary", AT, null, "a", null, null, 1, "b", null),
                new SubmissionAccepted(
                        ID,
                        8,
                        "exchange-rates",
                        "actuary",
                        AT,
                        null,
                        "a",
                        null,
                        null,
                        0,
                        "b",
                        List.of(new ExchangeRate(DATE, "EUR", "USD", new BigDecimal("1.0825")))),
                SegmentSubmitted.sum("all", 9, CAUSE, List.of(CELL), null, List.of("motor")),
                new SubmissionSealed(ID, 7, new TreeMap<>(Map.of("claim_key", "c"))),
                new Inquiry.Asked(ID, List.of("motor")),
                new Inquiry.Answered(ID, 7, List.of(new Inquiry.Outstanding(ID, "motor", true))),
                new HistoryMissing("motor", 3),
                new AlertEvent.Raised(ID, "motor", DATE, 1, "creep", "paid", 0.1 + 0.2, null, 1, "Up.", null),
                new AlertEvent.Acknowledged(ID, "motor", "actuary", AT, "Seen."),
                new AlertEvent.Cleared(ID, "motor"),
                new CloseApproved(
                        ID,
                        DATE,
                        DATE,
                        DATE,
                        null,
                        "actuary",
                        "approver",
                        AT,
                        "EUR",
                        1,
                        9,
                        "c",
                        "10.50",
                        List.of(),
                        List.of(new CloseApproved.Amount("motor", "ibnr", "10.50", "0.50", "10.00")),
                        "/api/v1/closes/" + ID,
                        true),
                new RecordRejected("motor", "topic", 1, 2, "why", "AA=="));
    }

    @Test
    void everyKindOfEventHasAnExample() {
        assertThat(events().map(EventType::of)).containsOnly(EventType.values());
    }

    @ParameterizedTest
    @MethodSource("events")
    void anEventArrivesAsItWasSent(Event event) throws IOException {
        assertThat(open(message(event))).isEqualTo(event);
    }

    @ParameterizedTest
    @MethodSource("events")
    void fieldsOfALaterReleaseArePassedOver(Event event) throws IOException {
        String later = "\"later\":{\"data\":[1],\"id\":2},";
        String message = new String(message(event), UTF_8).replaceFirst("\"data\":\\{", later + "\"data\":{" + later);

        assertThat(message).contains(later);
        assertThat(open(message.getBytes(UTF_8))).isEqualTo(event);
    }

    @Test
    void anotherWriterMayPutTheDataFirst() throws IOException {
        String message = """
                {"data":{"id":"%s","segment":"motor"},"type":"dev.reservewatch.alert-cleared.v1","id":"%s"}""".formatted(ID, new UUID(0, 2));

        assertThat(CloudEvent.read(message.getBytes(UTF_8)).id()).isEqualTo(new UUID(0, 2));
        assertThat(open(message.getBytes(UTF_8))).isEqualTo(new AlertEvent.Cleared(ID, "motor"));
    }

    /** The audit trail holds the digest of such a text, and each service writes it anew before it stores it. */
    @Test
    void aChangeOfTheFirstReleaseIsWrittenAgainByteForByte() {
        String stored = """
                {"segment":"motor","sequence":7,"cause":{"submission":"00000000-0000-0000-0000-000000000001",\
                "author":"local","acceptedAt":"2014-01-15T09:30:00.123Z"},\
                "cells":[{"origin":"2013","valuation":"2013-12-31","paid":100.5}],"listings":[],\
                "assumptions":[{"settings":{"tail":{"factor":1.05}}}],"withdraws":3}""";

        assertThat(Json.write(Json.read(stored, SegmentSubmitted.class))).isEqualTo(stored);
    }

    @Test
    void aLayerSharesThePartitionOfItsSource() {
        assertThat(LAYER.key()).isEqualTo(new Progress.TrianglesPublished("motor", ID, 1).key());
        assertThat(LAYER.subject()).isEqualTo("motor :: top");
    }

    @Test
    void aMessageThatIsCutShortStillNamesItsSubmission() {
        byte[] whole = message(LAYER);

        assertThat(CloudEvent.submissionOf(Arrays.copyOf(whole, whole.length - 40)))
                .contains(ID);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "not an event", "[]", "{}", "{\"id\":\"x\",\"type\":\"y\"}"})
    void whatIsNoEventNamesNoSubmission(String message) {
        assertThat(CloudEvent.submissionOf(message.getBytes(UTF_8))).isEmpty();
    }

    @Test
    void theDigestOfPartsIgnoresTheirOrderButNotARepeat() {
        assertThat(SubmissionAccepted.digest(Stream.of("a", "b")))
                .isEqualTo(SubmissionAccepted.digest(Stream.of("b", "a")))
                .isNotEqualTo(SubmissionAccepted.digest(Stream.of("a", "b", "b")));
    }

    private static byte[] message(Event event) {
        return CloudEvent.of("test", EventType.of(event).cloudEventType(), event)
                .write(event);
    }

    private static Event open(byte[] message) throws IOException {
        return CloudEvent.data(
                message,
                EventType.named(CloudEvent.read(message).type()).orElseThrow().payload());
    }
}
