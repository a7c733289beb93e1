package dev.reservewatch.ingest.intake;

import dev.reservewatch.ingest.submission.Submission;
import dev.reservewatch.ingest.submission.SubmissionReview;
import dev.reservewatch.ingest.submission.SubmissionStore;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Submissions in memory. */
final class MemorySubmissions extends SubmissionStore {
    final List<Submission> all = new ArrayList<>();
    final Map<UUID, byte[]> files = new HashMap<>();
    private final Map<UUID, SubmissionReview> reviews = new HashMap<>();

    MemorySubmissions() {
        super(null);
    }

    @Override
    public void lock() {}

    @Override
    public boolean areRatesOnTheirWay(UUID id) {
        return false;
    }

    @Override
    public long lastSequence() {
        return all.size();
    }

    @Override
    public void add(Submission submission, byte[] packedFile) {
        all.add(submission);
        files.put(submission.id, packedFile);
    }

    @Override
    public void addReview(SubmissionReview review) {
        reviews.put(review.submission, review);
    }

    @Override
    public Optional<Submission> withId(UUID id) {
        return all.stream().filter(submission -> submission.id.equals(id)).findFirst();
    }

    @Override
    public Optional<UUID> withdrawalOf(UUID id) {
        return all.stream()
                .filter(submission -> id.equals(submission.withdraws))
                .map(submission -> submission.id)
                .findFirst();
    }

    @Override
    public Optional<SubmissionReview> review(UUID id) {
        return Optional.ofNullable(reviews.get(id));
    }

    @Override
    public Optional<byte[]> packedFile(UUID id) {
        return Optional.ofNullable(files.get(id));
    }

    @Override
    public List<Submission> after(long sequence, int limit) {
        return all.stream().skip(sequence).limit(limit).toList();
    }
}
