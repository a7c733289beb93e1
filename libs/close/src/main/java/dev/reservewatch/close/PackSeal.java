package dev.reservewatch.close;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reservewatch.formats.Sha256;
import dev.reservewatch.formats.json.Json;
import java.util.List;
import java.util.Optional;

/** Follows a pack's head back to its files: through the trail's entries, the decision, and the list that the decision holds the digest of. */
record PackSeal(PackFiles files, Close.Decision decision) {

    Optional<String> difference() {
        List<Chain.Entry> trail =
                files.read(ClosePack.TRAIL, content -> Json.readList(new String(content, UTF_8), Chain.Entry.class));
        return broken(trail)
                .map(cause -> ClosePack.TRAIL + ": " + cause)
                .or(() -> otherDecision(trail.get(trail.size() - 1)))
                .or(this::otherFile);
    }

    private Optional<String> broken(List<Chain.Entry> trail) {
        if (trail.size() < 3 || !files.text(ClosePack.TRAIL).equals(Json.write(trail))) {
            return Optional.of("it has been cut or changed");
        }
        // The first entry is there for its hash, and the rest of it is no part of what the head proves.
        if (!trail.get(0).equals(Chain.Entry.standingFor(trail.get(0).head()))) {
            return Optional.of("its first entry has been changed");
        }
        for (int i = 1; i < trail.size(); i++) {
            Optional<String> broken = trail.get(i).breakFrom(trail.get(i - 1).head());
            if (broken.isPresent()) {
                return broken;
            }
        }
        Chain.Entry last = trail.get(trail.size() - 1);
        return trail.get(1).isAbout(Chain.Kind.CLOSE, last.subject())
                        && last.isAbout(Chain.Kind.DECISION, last.subject())
                ? Optional.empty()
                : Optional.of("it does not lead from a close to its decision");
    }

    private Optional<String> otherDecision(Chain.Entry entry) {
        String recorded = Json.write(decision.withHead(Close.Decision.NO_HEAD));
        return entry.subject().equals(decision.close())
                        && entry.head().equals(new Chain.Head(decision.chainPosition(), decision.chainHead()))
                        && entry.digest().equals(Close.Decision.digest(decision.approved(), recorded))
                        && files.text(ClosePack.DECISION).equals(Json.write(decision))
                ? Optional.empty()
                : Optional.of(ClosePack.DECISION + " is not the decision that the trail records");
    }

    private Optional<String> otherFile() {
        return Sha256.of(files.text(ClosePack.DECIDED)).equals(decision.contents())
                ? files.against(
                        ClosePack.DECIDED,
                        ClosePack.decided(files.hashes(), decision.approved()),
                        " is not the file that was decided on")
                : Optional.of(ClosePack.DECIDED + " is not the list that was decided on");
    }
}
