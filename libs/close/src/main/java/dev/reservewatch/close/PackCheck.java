package dev.reservewatch.close;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.run.Engines;
import dev.reservewatch.formats.FormulaGuard;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.rates.ExchangeRates;
import dev.reservewatch.formats.reading.WorkbookText;
import dev.reservewatch.formats.runs.RecordedRun;
import dev.reservewatch.formats.runs.Reproduction;
import dev.reservewatch.formats.runs.Results;
import dev.reservewatch.formats.runs.RunInput;
import dev.reservewatch.formats.writing.Sheet;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a close pack with no server: its hashes and its seal, then its runs, their working, the amounts booked and the exhibits. */
public final class PackCheck {
    private static final String RECOMPUTED =
            "that each run recomputes from its input, and that the amounts booked, the exhibits and the workbook's cells follow from it";
    private static final String UNPROVED =
            "who prepared or decided it, when, or that these inputs and earlier positions are the ones that were";

    private final PackFiles files;
    private final Engines engines;

    private PackCheck(PackFiles files, Engines engines) {
        this.files = files;
        this.engines = engines;
    }

    /** Each run is recomputed under the engine that made it. {@code head} is one that was kept outside the pack, if any was. */
    public static Verdict of(byte[] pack, @Nullable String head, Engines engines) {
        try {
            return new PackCheck(new PackFiles(pack), engines).check(head);
        } catch (IOException | RuntimeException e) {
            return Verdict.differs("the pack is damaged: " + Problem.quote(String.valueOf(e.getMessage())));
        }
    }

    private Verdict check(@Nullable String head) {
        Optional<String> difference = files.against(ClosePack.MANIFEST, files.hashes(), " does not match the manifest");
        if (difference.isPresent()) {
            return Verdict.differs(difference.get());
        }
        boolean sealed = files.has(ClosePack.TRAIL) || files.has(ClosePack.DECIDED);
        Close.Decision decision =
                sealed || files.has(ClosePack.DECISION) ? files.json(ClosePack.DECISION, Close.Decision.class) : null;
        Close close = files.json(ClosePack.CLOSE, Close.class);
        if (decision != null && (sealed || decision.contents() != null || !close.inFirstEdition())) {
            difference = new PackSeal(files, decision).difference();
        }
        Verdict verdict = difference.map(Verdict::differs).orElseGet(() -> recompute(close, decision));
        if (verdict.difference() != null) {
            return verdict;
        }
        return head == null || head.equals(verdict.head())
                ? described(verdict, decision, head != null)
                : Verdict.differs("the pack's head is not the one given");
    }

    private static Verdict described(Verdict verdict, Close.@Nullable Decision decision, boolean headKept) {
        if (decision == null) {
            return verdict.saying(
                    List.of(RECOMPUTED), List.of(UNPROVED + " stored. It has no decision, so no head covers it"));
        }
        if (decision.contents() == null) {
            return verdict.saying(
                    List.of(RECOMPUTED),
                    List.of(
                            UNPROVED
                                    + " decided on. Its head is of the kind that version 0.1.0 gave, which covers neither the decision nor this pack. Compare its amounts with the close's event, and distrust it if a later version decided the close"));
        }
        String seal = "that the head covers the "
                + (decision.approved()
                        ? "approval, and through it every other file"
                        : "rejection, and through it the close")
                + ", by the trail's entries since the close was prepared";
        return headKept
                ? verdict.saying(List.of(RECOMPUTED, seal, "that the head is the one given"), List.of())
                : verdict.saying(
                        List.of(RECOMPUTED, seal),
                        List.of(
                                "that this head is the one handed out. A pack that was rewritten whole would pass, so give --head from the close's event"));
    }

    private Verdict recompute(Close close, Close.@Nullable Decision decision) {
        int corrected = 0;
        Map<String, RecordedRun> together = new HashMap<>();
        for (int i = 0; i < close.segments().size(); i++) {
            SegmentClose segment = close.segments().get(i);
            String folder = ClosePack.folder(i);
            RecordedRun run = new RecordedRun(
                    files.json(folder + ClosePack.INPUT, RunInput.class),
                    files.json(folder + ClosePack.RESULTS, Results.class),
                    segment.engineVersion(),
                    engines);
            Reproduction reproduction = run.reproduce();
            Optional<String> difference = fault(reproduction, segment)
                    .or(() -> close.whole() == null
                            ? misbooked(run, segment, Booking.of(run, close.request()))
                            : Optional.empty())
                    .map(fault -> "segment " + Problem.quote(segment.segment()) + ": " + fault)
                    .or(() -> differing(close, ClosePack.segmentFiles(folder, segment, run)))
                    .or(() -> misworked(folder, run, reproduction));
            if (difference.isPresent()) {
                return Verdict.differs(difference.get());
            }
            if (close.whole() != null) {
                together.put(segment.segment(), run);
            }
            corrected += reproduction instanceof Reproduction.Corrected ? 1 : 0;
        }
        List<Sheet> exhibits = Exhibits.of(close);
        Optional<String> difference = Optional.ofNullable(close.whole())
                .flatMap(book -> misvalued(close, book, new Positions(together, close.request())))
                .or(() -> differing(close, ClosePack.exhibitFiles(exhibits)))
                .or(() -> otherWorkbook(CloseWorkbook.of(close, decision, exhibits)))
                .or(files::stranger);
        if (difference.isPresent()) {
            return Verdict.differs(difference.get());
        }
        return new Verdict(
                null,
                decision == null ? 0 : decision.chainPosition(),
                decision == null ? null : decision.chainHead(),
                close.segments().size() - corrected,
                corrected);
    }

    private Optional<String> differing(Close close, Map<String, String> expected) {
        return expected.entrySet().stream()
                .filter(file -> !file.getValue().equals(files.text(file.getKey())))
                .filter(file -> !close.inFirstEdition()
                        || !FormulaGuard.withoutInnerGuards(file.getValue()).equals(files.text(file.getKey())))
                .findFirst()
                .map(file -> file.getKey() + " does not follow from the close");
    }

    /** Cell by cell, since a workbook's bytes hold the time at which it was written. Its cover repeats the decision. */
    private Optional<String> otherWorkbook(byte[] expected) {
        return files.read(ClosePack.WORKBOOK, content -> WorkbookText.isSame(content, expected))
                ? Optional.empty()
                : Optional.of(ClosePack.WORKBOOK + " does not follow from the close and its decision");
    }

    /** Version 0.1.0, whose engine was the first, wrote no working in any folder. */
    private Optional<String> misworked(String folder, RecordedRun run, Reproduction reproduction) {
        String name = folder + ClosePack.WORKING;
        if (run.engineVersion().equals("1")
                && files.hashes().keySet().stream().noneMatch(file -> file.endsWith(ClosePack.WORKING))) {
            return Optional.empty();
        }
        JsonNode kept = files.json(name, JsonNode.class);
        if (!(reproduction instanceof Reproduction.Exact)) {
            return Optional.empty();
        }
        JsonNode recomputed = Json.read(Json.write(run.recomputed().working()), JsonNode.class);
        return firstOtherNumber(kept, recomputed)
                .map(path -> name + " does not follow from its run, at " + Problem.quote(path));
    }

    /** Only numbers are compared, since a later version may add steps and reword notes. */
    private static Optional<String> firstOtherNumber(JsonNode kept, JsonNode recomputed) {
        if (kept.isNumber()) {
            return recomputed.isNumber() && kept.doubleValue() == recomputed.doubleValue()
                    ? Optional.empty()
                    : Optional.of("");
        }
        for (int i = 0; kept.isArray() && i < kept.size(); i++) {
            Optional<String> below = firstOtherNumber(kept.get(i), recomputed.path(i));
            if (below.isPresent()) {
                return Optional.of("/" + i + below.get());
            }
        }
        for (Map.Entry<String, JsonNode> field : kept.properties()) {
            Optional<String> below = firstOtherNumber(field.getValue(), recomputed.path(field.getKey()));
            if (below.isPresent()) {
                return Optional.of("/" + field.getKey() + below.get());
            }
        }
        return Optional.empty();
    }

    /** Nothing but the pack vouches for its engine, so an unknown one excuses nothing. */
    private static Optional<String> fault(Reproduction reproduction, SegmentClose segment) {
        if (reproduction instanceof Reproduction.UnknownEngine) {
            return Optional.of("it names engine " + Problem.quote(segment.engineVersion())
                    + ", which this version does not have; check it with the version that made it, or a later one");
        }
        return reproduction instanceof Reproduction.Differs differs
                ? Optional.of(differs.difference())
                : Optional.empty();
    }

    private static Optional<String> misbooked(RecordedRun run, SegmentClose segment, Outcome<Position> booked) {
        boolean follows = run.input().cells().equals(segment.cells())
                && booked.optional()
                        .map(Position::cohorts)
                        .equals(Optional.of(segment.position().cohorts()));
        return follows ? Optional.empty() : Optional.of("the amounts booked do not follow from its run");
    }

    /** The runs of a whole liability book together, at the rates that the close pinned. */
    private static Optional<String> misvalued(Close close, WholeBook book, Positions positions) {
        for (SegmentClose segment : close.segments()) {
            Optional<String> fault =
                    misbooked(positions.run(segment.segment()), segment, positions.of(segment.segment()));
            if (fault.isPresent()) {
                return Optional.of("segment " + Problem.quote(segment.segment()) + ": " + fault.get());
            }
        }
        Structure structure = positions.structure();
        Presentation in = new Presentation(close.currency(), close.units(), new ExchangeRates(List.of(book.rates())));
        boolean follows = structure.holdings().equals(book.holdings())
                && Valuer.of(positions, structure, in)
                        .optional()
                        .filter(again -> again.entries().equals(book.closing().entries())
                                && again.rates().equals(book.closing().rates())
                                && again.differences().equals(book.closing().differences())
                                && again.confidence().equals(book.closing().confidence()))
                        .isPresent()
                && Stream.of(book.previous(), book.yearStart())
                        .allMatch(opening -> opening.periodRates().entrySet().stream()
                                .allMatch(rate -> rate.getValue()
                                                .compareTo(in.rates()
                                                        .mean(
                                                                opening.balance()
                                                                        .valuation(),
                                                                close.valuation(),
                                                                rate.getKey(),
                                                                requireNonNull(close.currency())))
                                        == 0));
        return follows
                ? Optional.empty()
                : Optional.of("the balance does not follow from the runs and the exchange rates");
    }
}
