package dev.reservewatch.standalone.cli;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.reservewatch.close.Verdict;
import dev.reservewatch.events.SubmissionAccepted;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.platform.http.Api;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Checks a running system. No service can see another's store, so their digests are compared here. */
record TrailCheck(Client client) {
    Verdict verify(@Nullable String keptHead) {
        Verdict trail = trail();
        if (trail.difference() != null) {
            return trail;
        }
        if (keptHead != null
                && !client.get("/audit/heads/" + Api.encode(keptHead))
                        .path("found")
                        .asBoolean()) {
            return Verdict.differs(
                    "the head that was given is not in the audit trail, which has been cut short or rewritten");
        }
        return submissions().map(Verdict::differs).orElse(trail);
    }

    private Verdict trail() {
        Verdict sum = new Verdict(null, 0, "", 0, 0);
        for (boolean done = false; !done; ) {
            JsonNode stretch = client.get("/audit/verification?after=" + sum.entries() + "&head=" + sum.head());
            Verdict part = Json.mapper().convertValue(stretch.path("verdict"), Verdict.class);
            sum = new Verdict(
                    part.difference(),
                    part.entries(),
                    part.head(),
                    sum.recomputed() + part.recomputed(),
                    sum.otherEngine() + part.otherEngine());
            done = stretch.path("done").asBoolean();
        }
        return sum;
    }

    /** The trail is read first, so whatever arrives meanwhile is simply later than all that it holds. */
    private Optional<String> submissions() {
        NavigableMap<Long, JsonNode> recorded = bySequence("/audit/recorded-submissions");
        NavigableMap<Long, JsonNode> stored = bySequence("/audit/submissions");
        NavigableMap<Long, JsonNode> taken = bySequence("/audit/changes");
        for (long sequence = 1; !recorded.isEmpty() && sequence <= recorded.lastKey(); sequence++) {
            JsonNode record = recorded.get(sequence);
            if (record == null) {
                return Optional.of("submission number " + sequence + " is not in the audit trail");
            }
            String id = record.path("id").asText();
            if (!Json.mapper()
                    .convertValue(record, SubmissionAccepted.class)
                    .equals(Json.mapper().convertValue(stored.get(sequence), SubmissionAccepted.class))) {
                return Optional.of("submission " + id
                        + (stored.containsKey(sequence)
                                ? " is not stored as it was recorded"
                                : " is no longer stored"));
            }
            if (differs(record, taken.getOrDefault(sequence, MissingNode.getInstance()))) {
                return Optional.of("the triangle service does not hold submission " + id + " as it was recorded");
            }
        }
        return Optional.empty();
    }

    private boolean differs(JsonNode record, JsonNode taken) {
        if (record.path("parts").asInt() == taken.path("parts").asInt()) {
            return !taken.isMissingNode() && !record.path("partsDigest").equals(taken.path("partsDigest"));
        }
        // It may have been on its way then, so it is asked for again once the submission is known to be complete.
        return client.get("/submissions/" + record.path("id").asText() + "?brief=true")
                        .path("status")
                        .asText()
                        .equals("complete")
                && !client.get("/audit/changes?after="
                                + (record.path("sequence").asLong() - 1))
                        .at("/items/0/partsDigest")
                        .equals(record.path("partsDigest"));
    }

    private NavigableMap<Long, JsonNode> bySequence(String route) {
        return client.all(route).stream()
                .collect(toMap(item -> item.path("sequence").asLong(), item -> item, (a, b) -> a, TreeMap::new));
    }
}
