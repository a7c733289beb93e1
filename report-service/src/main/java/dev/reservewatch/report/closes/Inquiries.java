package dev.reservewatch.report.closes;

import dev.reservewatch.events.Inquiry;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.platform.messaging.Outbox;
import dev.reservewatch.report.ReportMessaging;
import dev.reservewatch.report.trail.RecordedSubmissionStore;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;

/** Learns from ingest, which alone knows, whether anything that was accepted for some segments is still to come. */
@ApplicationScoped
class Inquiries {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Duration PAUSE = Duration.ofMillis(20);

    private final Outbox outbox;
    private final InquiryStore answers;
    private final RecordedSubmissionStore submissions;

    Inquiries(ReportMessaging messaging, InquiryStore answers, RecordedSubmissionStore submissions) {
        this.outbox = messaging.outbox();
        this.answers = answers;
        this.submissions = submissions;
    }

    /** Each as a sentence. It throws if there is no answer. */
    List<String> outstanding(List<String> segments) {
        Inquiry.Asked question = new Inquiry.Asked(
                UUID.randomUUID(),
                segments.stream().map(Names::source).distinct().toList());
        QuarkusTransaction.requiringNew().run(() -> outbox.append(List.of(question)));
        Inquiry.Answered answer = await(question.id());
        return submissions.heldUpTo() < answer.lastSequence()
                ? List.of(
                        "The report service lacks some accepted submissions, and has asked for them. Try again when they are complete.")
                : answer.outstanding().stream().map(Inquiries::describe).toList();
    }

    private Inquiry.Answered await(UUID id) {
        for (long start = System.nanoTime(); System.nanoTime() - start < PATIENCE.toNanos(); ) {
            Optional<Inquiry.Answered> answer = answers.collect(id);
            if (answer.isPresent()) {
                return answer.get();
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        throw new WebApplicationException(
                "the ingest service has not said whether data for these segments is on its way, so the close is not approved; try again",
                Response.Status.SERVICE_UNAVAILABLE);
    }

    private static String describe(Inquiry.Outstanding part) {
        return "Submission " + part.submission() + " for " + Problem.quote(part.segment())
                + (part.failed()
                        ? " has failed on its way. Replay its dead letter, or withdraw it."
                        : " is still on its way. Try again when it is complete.");
    }
}
