package dev.reservewatch.standalone.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.standalone.compatibility.Surface.Entry;
import dev.reservewatch.standalone.system.Http;
import dev.reservewatch.standalone.system.Samples;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * Lists what only a request shows: that the shortest documents and the short forms are still taken, and the replies
 * to writes, which OpenAPI leaves untyped.
 */
record Exchanges(Surface surface, Http http) {
    private static final String SEGMENT = "compatible";
    private static final String YAML = "application/yaml";
    private static final List<String> ASSUMPTIONS = List.of(
            "{}",
            "{segment: compatible, effective: 2013-12-31, reason: A review}",
            "{development: {}, tail: {}, priorRow: {}, bf: {}, capeCod: {}, wholeTriangle: {}, mack: {}, bootstrap: {}}",
            "{expectedLossRatio: 0.7, expectedLossRatios: {2013: 0.8}}",
            "{tail: {factor: 1.05}}",
            "{development: {factors: {12: 1.5, 24: fitted, 36: simple}}}",
            "{development: {factors: {12: {average: simple, periods: 3, excludeHighLow: true}}}}",
            "{development: {exclude: [{origin: 2011, age: 12}]}}",
            "{selected: {weights: [{methods: {paid-chain-ladder: 1}, reason: Mature}]}}",
            "{selected: {overrides: [{origin: 2013, ultimate: 400, reason: A verdict}]}}",
            "{layers: {first: {attachment: 100, limit: 100}}}");
    private static final List<String> MAPPINGS =
            List.of("{}", "{columns: {premium: ignore}}", "{controlTotals: [{measure: paid, amount: 590}]}");
    private static final List<String> CLOSES = List.of(
            "{valuation: 2013-12-31, segments: [compatible]}",
            "{valuation: 2013-12-31, segments: [compatible], accounts: {},"
                    + " adjustments: [{segment: compatible, origin: 2013, ultimate: 400, reason: A verdict}]}");

    void list() {
        String restating = Samples.THREE_YEARS.replace(",100,", ",90,");
        http.submit(SEGMENT, restating);
        settle(
                "POST /submissions",
                http.post("/submissions?reason=Mended&segment=" + SEGMENT, "text/csv", Samples.THREE_YEARS));
        String assumed = settle(
                "PUT /segments/{segment}/assumptions",
                http.send("PUT", "/api/v1/segments/" + SEGMENT + "/assumptions", YAML, "units: 1".getBytes(UTF_8)));
        settle(
                "POST /submissions/{id}/withdrawal",
                http.post("/submissions/" + assumed + "/withdrawal?reason=Mistaken"));

        String dryRun = "/submissions?dryRun=true&segment=" + SEGMENT;
        String preview = "/segments/" + SEGMENT + "/preview";
        reply("POST /submissions?dryRun", http.post(dryRun, "text/csv", restating));
        reply("POST /submissions of a bad table", http.post(dryRun, "text/csv", restating.replace(",90,", ",x,")));
        reply("POST /segments/{segment}/preview", http.post(preview, YAML, "{}"));
        reply("POST /closes", http.post("/closes", YAML, CLOSES.get(1)));
        reply("POST /rebuild", http.post("/rebuild?segment=unknown"));

        taken("assumptions", ASSUMPTIONS, document -> http.post(preview, YAML, document));
        taken(
                "mapping",
                MAPPINGS,
                document -> http.post(dryRun + "&mapping=" + Http.encode(document), "text/csv", Samples.THREE_YEARS));
        taken("close", CLOSES, document -> http.post("/closes", YAML, document));
    }

    private String settle(String request, Http.Reply accepted) {
        reply(request, accepted);
        http.complete(accepted.expect(202).id());
        return accepted.id();
    }

    private void taken(String kind, List<String> documents, Function<String, Http.Reply> request) {
        Entry samples = surface.add("sample " + kind);
        for (String document : documents) {
            samples.add(document, request.apply(document).status() < 300 ? "taken" : "refused");
        }
    }

    private void reply(String request, Http.Reply reply) {
        shape(surface.add("reply " + request), String.valueOf(reply.status()), reply.json());
    }

    private static void shape(Entry owner, String name, JsonNode value) {
        if (!value.isNull()) {
            Entry entry = owner.add(name, value.getNodeType().name().toLowerCase(Locale.ROOT));
            if (value.isArray()) {
                value.forEach(element -> shape(entry, "each", element));
            }
            value.forEachEntry((key, field) -> shape(entry, key, field));
        }
    }
}
