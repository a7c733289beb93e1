package dev.reservewatch.standalone.cli;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Holds what ingest and the triangle service store against the trail. No service can see another's store, so their digests meet here. */
final class StoreComparison {
    private final Client client;
    private int unsealed;
    private int incomplete;
    private int unrecorded;

    /** What each route has of one submission. Any may be missing. */
    private record Accounts(
            JsonNode record, JsonNode stored, JsonNode resealed, JsonNode taken, JsonNode recordedSeal) {}

    StoreComparison(Client client) {
        this.client = client;
    }

    Optional<String> difference() {
        return Stream.of("/audit/submissions/faults", "/audit/changes/faults")
                .flatMap(route -> client.all(route).stream())
                .map(JsonNode::asText)
                .findFirst()
                .or(this::submissions);
    }

    /** What {@link #difference} had to pass over. */
    List<String> unchecked() {
        return Stream.of(
                        counted("the runs of %s that %s on the way or failed", incomplete),
                        counted("the assumptions and reviews of %s that %s not sealed yet", unsealed),
                        counted("%s that %s not in the trail yet", unrecorded))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> counted(String text, int count) {
        return count == 0
                ? Optional.empty()
                : Optional.of(
                        count == 1
                                ? text.formatted("1 submission", "is")
                                : text.formatted(count + " submissions", "are"));
    }

    /** The order matters. What the trail has is stored already, and what ingest calls complete has reached the other two. */
    private Optional<String> submissions() {
        NavigableMap<Long, JsonNode> recorded = bySequence("/audit/recorded-submissions");
        NavigableMap<Long, JsonNode> stored = bySequence("/audit/submissions");
        NavigableMap<Long, JsonNode> resealed = bySequence("/audit/submissions/seals");
        NavigableMap<Long, JsonNode> taken = bySequence("/audit/changes");
        NavigableMap<Long, JsonNode> seals = bySequence("/audit/recorded-seals");
        long last = recorded.isEmpty() ? 0 : recorded.lastKey();
        unrecorded = stored.tailMap(last, false).size();
        for (long sequence = 1; sequence <= last; sequence++) {
            if (!recorded.containsKey(sequence)) {
                return Optional.of("report.submission: submission number " + sequence + " is not in the audit trail");
            }
            Accounts accounts = new Accounts(
                    at(recorded, sequence),
                    at(stored, sequence),
                    at(resealed, sequence),
                    at(taken, sequence),
                    at(seals, sequence));
            Optional<String> difference =
                    inIngest(accounts).or(() -> againstSeal(accounts)).or(() -> downstream(accounts));
            if (difference.isPresent()) {
                return difference.map(text -> text.formatted(
                        "submission " + accounts.record.path("id").asText()));
            }
        }
        NavigableSet<Long> strangers = taken.tailMap(last, false).navigableKeySet();
        return strangers.isEmpty()
                        || bySequence("/audit/submissions?after=" + last)
                                .keySet()
                                .containsAll(strangers)
                ? Optional.empty()
                : Optional.of("triangle.segment_change: it holds a change that no submission made");
    }

    private static Optional<String> inIngest(Accounts accounts) {
        if (accounts.stored.isMissingNode()) {
            return Optional.of("ingest.submission: %s is no longer stored");
        }
        return Stream.of(accounts.record, accounts.stored)
                .flatMap(JsonNode::propertyStream)
                .map(Map.Entry::getKey)
                .filter(field -> !Objects.equals(
                        accounts.record.path(field).asText(null),
                        accounts.stored.path(field).asText(null)))
                .findFirst()
                .map(field -> tableOf(field) + ": %s is not stored as it was recorded");
    }

    private static String tableOf(String field) {
        return switch (field) {
            case "sha256" -> "ingest.submission_file";
            case "mapping" -> "ingest.submission_review";
            case "parts", "partsDigest" -> "ingest.submission_part";
            default -> "ingest.submission";
        };
    }

    private Optional<String> againstSeal(Accounts accounts) {
        JsonNode sealed = accounts.recordedSeal.path("digests");
        unsealed += sealed.isObject() ? 0 : 1;
        return sealed.propertyStream()
                .filter(table -> !table.getValue()
                        .equals(accounts.resealed.path("digests").path(table.getKey())))
                .findFirst()
                .map(table -> "ingest." + table.getKey() + ": what it holds for %s is not as it was sealed");
    }

    private Optional<String> downstream(Accounts accounts) {
        boolean complete = accounts.resealed.path("complete").asBoolean();
        int parts = accounts.record.path("parts").asInt();
        incomplete += complete ? 0 : 1;
        boolean held = accounts.taken.path("parts").asInt() == parts;
        if (held
                ? parts > 0 && !accounts.record.path("partsDigest").equals(accounts.taken.path("partsDigest"))
                : complete) {
            return Optional.of("triangle.segment_change: the triangle service does not hold %s as it was recorded");
        }
        if (complete
                && parts > 0
                && !accounts.taken.path("revisionsDigest").equals(accounts.recordedSeal.path("revisionsDigest"))) {
            return Optional.of("triangle.revision: the revisions that %s made are not those of its runs");
        }
        return complete
                        && accounts.resealed.path("runs").asLong()
                                != accounts.recordedSeal.path("runs").asLong()
                ? Optional.of("ingest.submission_part: %s counts as complete, with other runs than the trail has")
                : Optional.empty();
    }

    private static JsonNode at(Map<Long, JsonNode> items, long sequence) {
        return items.getOrDefault(sequence, MissingNode.getInstance());
    }

    private NavigableMap<Long, JsonNode> bySequence(String route) {
        return client.all(route).stream()
                .collect(toMap(item -> item.path("sequence").asLong(), item -> item, (a, b) -> a, TreeMap::new));
    }
}
