package dev.reservewatch.ingest.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.events.SubmissionAccepted;
import dev.reservewatch.events.SubmissionSealed;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import dev.reservewatch.formats.assumptions.AssumptionsReader;
import dev.reservewatch.formats.reading.TableReader;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.ingest.submission.Receipt;
import dev.reservewatch.ingest.submission.Receipts;
import dev.reservewatch.ingest.submission.SealStore;
import dev.reservewatch.ingest.submission.Submission;
import dev.reservewatch.ingest.submission.SubmissionTrail;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The service's own rules, on stores in memory. Its window is eight runs, so a submission of two is small. */
final class MemoryService {
    private record Config(int window, long backlog) implements IntakeConfig {}

    private final List<SegmentSubmitted> sent = new ArrayList<>();
    final List<SubmissionAccepted> recorded = new ArrayList<>();
    final MemorySubmissions submissions = new MemorySubmissions();
    final MemoryParts parts = new MemoryParts(submissions);
    final Dispatcher dispatcher = new Dispatcher(
            submissions,
            parts,
            new Config(8, 100),
            events -> events.forEach(event -> sent.add((SegmentSubmitted) event)));
    final SubmissionTrail trail = new SubmissionTrail(
            submissions,
            parts,
            new Seals(),
            events -> events.stream()
                    .filter(SubmissionAccepted.class::isInstance)
                    .forEach(event -> recorded.add((SubmissionAccepted) event)));
    private final Intake intake =
            new Intake(submissions, parts, new Versions(), dispatcher, trail, new Receipts(submissions, parts));

    /** Gives each segment one origin, with that many year ends from 2011. */
    Receipt submit(int valuations, String... segments) {
        StringBuilder table = new StringBuilder("segment,origin,valuation,paid\n");
        for (String segment : segments) {
            for (int year = 2011; year < 2011 + valuations; year++) {
                table.append(segment + ",2011," + year + "-12-31,100\n");
            }
        }
        return submit(table.toString());
    }

    Receipt submit(String table) {
        return intake.acceptData(TableReader.read(table.getBytes(UTF_8), null), upload(table), Mapping.NONE);
    }

    Receipt assume(String yaml) {
        return intake.acceptAssumptions(AssumptionsReader.read(yaml.getBytes(UTF_8)), upload(yaml));
    }

    Receipt withdraw(Receipt target) {
        return intake.withdraw(target.id(), upload(""));
    }

    Receipt recalculate(String segment, LocalDate valuation, LocalDate from) {
        return intake.recalculate(new Recalculation(segment, valuation, from), upload(""));
    }

    /** What has been published since this was last asked. */
    List<SegmentSubmitted> sent() {
        List<SegmentSubmitted> since = List.copyOf(sent);
        sent.clear();
        return since;
    }

    private static Upload upload(String text) {
        return new Upload(text.getBytes(UTF_8), "actuary", null);
    }

    private final class Versions extends AssumptionStore {
        private final Map<Long, List<AssumptionVersion>> bySequence = new TreeMap<>();

        @Override
        void add(long sequence, List<AssumptionVersion> versions) {
            bySequence.put(sequence, versions);
        }

        @Override
        List<AssumptionVersion> standing(Collection<String> segments) {
            return bySequence.values().stream()
                    .flatMap(List::stream)
                    .filter(version -> version.segment() == null || segments.contains(Names.source(version.segment())))
                    .filter(version ->
                            submissions.withdrawalOf(version.submission()).isEmpty())
                    .toList();
        }

        @Override
        List<String> possibleSums() {
            return bySequence.values().stream()
                    .flatMap(List::stream)
                    .filter(version -> version.settings().has("sum"))
                    .map(AssumptionVersion::segment)
                    .distinct()
                    .toList();
        }

        @Override
        List<AssumptionVersion> of(long sequence) {
            return bySequence.get(sequence);
        }
    }

    private static final class Seals extends SealStore {
        Seals() {
            super(null);
        }

        @Override
        public SubmissionSealed seal(Submission submission) {
            return new SubmissionSealed(submission.id, submission.sequence, new TreeMap<>());
        }
    }
}
