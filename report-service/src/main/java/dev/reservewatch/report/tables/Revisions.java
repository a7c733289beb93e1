package dev.reservewatch.report.tables;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.report.runs.RunHeader;
import dev.reservewatch.report.runs.RunStore;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Every revision of every valuation, with who caused it, when and why. */
final class Revisions {
    private Revisions() {}

    static List<Panel> panels(RunView view) {
        Sheet.Builder sheet = Sheet.titled("Revisions")
                .text("valuation")
                .counts("revision")
                .amounts("unpaid")
                .counts("alerts")
                .text("author", "accepted_at", "reason", "submission", "engine");
        List<RunStore.Summarised> revisions = new ArrayList<>(view.revisions());
        Collections.reverse(revisions);
        revisions.forEach(revision -> {
            RunHeader run = revision.run();
            sheet.row(
                    run.valuation(),
                    run.revision(),
                    revision.summary().unpaid(view.method()),
                    revision.summary().findings().size(),
                    run.author(),
                    run.acceptedAt().truncatedTo(ChronoUnit.SECONDS),
                    (run.withdrawn() ? "Withdrawn. " : "") + requireNonNullElse(run.reason(), ""),
                    run.submission(),
                    run.engineVersion());
        });
        if (revisions.stream()
                        .map(revision -> revision.run().engineVersion())
                        .distinct()
                        .count()
                > 1) {
            sheet.note(
                    "Each unpaid is as its engine reported it. Engine 1 counted an unfinished origin's whole period, and later engines count its earned part.");
        }
        return List.of(Panel.of(sheet), Panel.of(parts(view)));
    }

    /** A sum is revised in the submission that revises a part, so it has each part's last revision that was accepted by then. */
    private static Sheet.Builder parts(RunView view) {
        RunHeader sum = view.run().header();
        Sheet.Builder sheet = Sheet.titled("Parts of the sum")
                .text("segment")
                .counts("revision", "data_revision")
                .text("submission");
        for (String part : view.run().study().assumptions().sum().of()) {
            view.revisionsOf(part).stream()
                    .filter(run -> !run.acceptedAt().isAfter(sum.acceptedAt()))
                    .max(Comparator.comparingInt(RunHeader::revision))
                    .ifPresentOrElse(
                            run -> sheet.row(part, run.revision(), run.dataRevision(), run.submission()),
                            () -> sheet.note(Problem.quote(part) + " has no run at this date."));
        }
        return sheet;
    }
}
