package dev.reservewatch.ingest.intake;

import dev.reservewatch.formats.Sha256;
import dev.reservewatch.ingest.submission.Submission;
import dev.reservewatch.ingest.submission.SubmissionStore;
import dev.reservewatch.platform.Gzip;
import dev.reservewatch.platform.database.Database;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A file that has been read without fault, with who sent it and why. It is packed before any lock is taken. */
public final class Upload {
    private final String author;
    private final @Nullable String reason;
    private final byte[] packed;
    private final String sha256;

    public Upload(byte[] bytes, String author, @Nullable String reason) {
        this.author = author;
        this.reason = reason;
        this.packed = Gzip.pack(bytes);
        this.sha256 = Sha256.of(bytes);
    }

    Submission storeIn(SubmissionStore store, Submission.Kind kind, long sequence, @Nullable UUID withdraws) {
        Submission submission = new Submission();
        submission.id = UUID.randomUUID();
        submission.sequence = sequence;
        submission.kind = kind;
        submission.author = author;
        submission.reason = reason;
        submission.acceptedAt = Database.now();
        submission.sha256 = sha256;
        submission.withdraws = withdraws;
        store.add(submission, packed);
        return submission;
    }
}
