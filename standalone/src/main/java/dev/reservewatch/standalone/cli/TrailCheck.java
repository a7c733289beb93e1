package dev.reservewatch.standalone.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.close.Verdict;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.platform.http.Api;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a running system: its trail, and then the other stores against it. */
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
        StoreComparison stores = new StoreComparison(client);
        return stores.difference()
                .map(Verdict::differs)
                .orElseGet(() -> described(trail, keptHead != null, stores.unchecked()));
    }

    private static Verdict described(Verdict trail, boolean headKept, List<String> unchecked) {
        List<String> done = new ArrayList<>(
                List.of(
                        "that each entry of the trail follows from the one before",
                        "that every run, alert, acknowledgement, close, decision, kept exhibit and feed message is stored as its entry has it, and that none lacks an entry",
                        "that the book's figures follow from the runs",
                        "that ingest holds each submission's file, review, parts and assumptions, and the triangle service its changes and revisions, as the trail has them"));
        List<String> notDone = new ArrayList<>(unchecked);
        if (headKept) {
            done.add("that the head that was given is in the trail");
        } else {
            notDone.add("that the trail was not cut short or rewritten whole. Give --head from a close's event");
        }
        notDone.add(
                "messages in transit, dead letters, saved readings, how far webhooks have been sent, and the database's views and rights");
        return trail.saying(done, notDone);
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
}
