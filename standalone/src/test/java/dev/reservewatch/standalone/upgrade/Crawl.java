package dev.reservewatch.standalone.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reservewatch.standalone.system.Http;
import java.util.List;
import java.util.Map;

/** Asks a system for all that it has stored, and keeps each reply under its request. */
final class Crawl {
    /** The working tab differs by method, and is recorded for each method of these segments. */
    private static final List<String> WITH_EVERY_METHOD = List.of("synthetic-auto-east", "excess-layer");

    private final Replies replies;
    private final ObjectNode recorded = Replies.EXACT.createObjectNode();

    private Crawl(Replies replies) {
        this.replies = replies;
    }

    static JsonNode of(Replies replies) {
        Crawl crawl = new Crawl(replies);
        crawl.book();
        crawl.submissions();
        crawl.items("/closes")
                .forEach(close -> crawl.close("/closes/" + close.path("id").asText()));
        for (JsonNode segment : replies.http().items("/segments")) {
            crawl.segment(segment.path("segment").asText());
        }
        return crawl.recorded;
    }

    private void book() {
        for (String request : List.of(
                "/segments",
                "/book",
                "/book?format=csv",
                "/rollups",
                "/rollups?by=line,entity&method=paid-chain-ladder",
                "/rollups?by=line&valuation=2024-12-31&format=csv",
                "/assumptions",
                "/alerts",
                "/alerts?status=all",
                "/alerts?status=all&format=csv",
                "/dead-letters")) {
            body(request);
        }
        feed("alerts");
        feed("closes");
    }

    private void feed(String name) {
        JsonNode page = body("/feeds/" + name);
        while (!page.path("items").isEmpty()) {
            page = body("/feeds/" + name + "?after=" + page.path("cursor"));
        }
    }

    private void submissions() {
        List.of("submissions", "recorded-submissions", "changes").forEach(name -> items("/audit/" + name));
        for (JsonNode submission : items("/submissions")) {
            body("/submissions/" + submission.path("id").asText());
            body("/submissions/" + submission.path("id").asText() + "/file");
        }
    }

    private void close(String close) {
        for (JsonNode exhibit : body(close).path("exhibits")) {
            body(close + "/exhibits/" + exhibit.asText());
            body(close + "/exhibits/" + exhibit.asText() + "?format=csv");
        }
        body(close + "/exhibits/differences-since-the-close");
        body(close + "/exhibits/schedule-p?format=xlsx");
        body(close + "/workbook");
    }

    private void segment(String name) {
        String segment = "/segments/" + Http.encode(name);
        List<JsonNode> runs = replies.http().items(segment + "/runs");
        runs.forEach(run -> run(segment, run));
        if (name.startsWith(InventedBook.WAITING)) {
            return;
        }
        String indications = "/indications?segment=" + Http.encode(name);
        body(indications + "&revision=all" + Replies.AS_CSV);
        body(indications + "&method=selected");
        body(indications + "&method=selected&at="
                + runs.get(0).path("recordedAt").asText());
        body(segment + "/runs");
        body(segment + "/assumptions");
        body(segment + "/triangle" + Replies.AS_CSV);
        reply(segment + "/change?method=paid-chain-ladder");
        items(segment + "/tables").forEach(table -> body(segment + "/tables/" + table.asText()));
        if (WITH_EVERY_METHOD.contains(name)) {
            for (Map.Entry<String, JsonNode> method : replies.http()
                    .json(segment + "/working")
                    .at("/working/methods")
                    .properties()) {
                workingTables(segment, "?method=" + method.getKey());
            }
        }
    }

    private void run(String segment, JsonNode run) {
        String which = "?valuation=" + run.path("valuation").asText() + "&revision=" + run.path("revision");
        List.of("/working", "/triangle", "/sources", "/change").forEach(part -> reply(segment + part + which));
    }

    private void workingTables(String segment, String query) {
        replies.http().items(segment + "/tables" + query).stream()
                .map(JsonNode::asText)
                .filter(table -> table.startsWith("working/"))
                .forEach(table -> body(segment + "/tables/" + table + query));
    }

    private JsonNode items(String request) {
        JsonNode page = body(request);
        assertThat(page.hasNonNull("next")).as(request + " has a second page").isFalse();
        return page.path("items");
    }

    private JsonNode body(String request) {
        JsonNode reply = reply(request);
        assertThat(reply.path("status").asInt()).as("%s: %s", request, reply).isEqualTo(200);
        return reply.path("body");
    }

    /** A refusal is kept too: a withdrawn run has no working, and a first run no change. */
    private JsonNode reply(String request) {
        JsonNode reply = replies.to(request);
        assertThat(reply.path("status").asInt()).as("%s: %s", request, reply).isIn(200, 404, 409);
        recorded.set(request, reply);
        return reply;
    }
}
