package dev.reservewatch.standalone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.formats.document.Text;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.reading.TableReader;
import dev.reservewatch.formats.reading.result.Table;
import dev.reservewatch.formats.writing.IndicationRow;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.standalone.CommandFailure;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Feeds the examples to a running system as a team would: assumptions first, then one valuation after another. */
record Demo(Client client, PrintWriter progress) {
    private static final List<String> SHOWN = List.of("paid-chain-ladder", "reported-chain-ladder", Selected.NAME);

    void load(Path examples) {
        List<String> sent = new ArrayList<>();
        List<Path> fresh = new ArrayList<>();
        Map<String, Set<String>> held = client.valuations();
        try (Stream<Path> folders = Files.list(examples)) {
            for (Path folder : folders.filter(one -> Files.exists(one.resolve("data.csv")))
                    .sorted()
                    .toList()) {
                if (sent.addAll(load(folder, held))) {
                    fresh.add(folder);
                }
            }
            new Waiter(client, progress).await(sent);
            for (Path folder : fresh) {
                new DemoCloses(client, progress).close(folder);
            }
        } catch (IOException e) {
            throw new CommandFailure("The examples cannot be read from " + examples + ".", e);
        }
    }

    /** Sends only what the system lacks, so that a restart keeps whatever the user has tried since. */
    private List<String> load(Path folder, Map<String, Set<String>> held) {
        String name = folder.getFileName().toString();
        InputFile data = new InputFile(folder.resolve("data.csv"));
        InputFile assumptions = new InputFile(folder.resolve("assumptions.yaml"));
        Table table = data.read(bytes -> TableReader.read(bytes, name));
        List<String> sent = new ArrayList<>();
        if (Collections.disjoint(held.keySet(), table.segments().keySet())) {
            sent.add(
                    table.segments().size() > 1
                            ? client.putDefaults(assumptions.bytes())
                            : client.putAssumptions(table.segments().firstKey(), assumptions.bytes()));
            if (Files.exists(folder.resolve("rates.csv"))) {
                sent.add(client.send("POST", "/exchange-rates", new InputFile(folder.resolve("rates.csv")).bytes())
                        .path("id")
                        .asText());
            }
        }
        SortedMap<String, String> diagonals = diagonals(Text.decode(data.bytes()));
        diagonals
                .keySet()
                .removeIf(valuation -> table.segments().keySet().stream()
                        .anyMatch(
                                segment -> held.getOrDefault(segment, Set.of()).contains(valuation)));
        diagonals.forEach((valuation, csv) -> sent.add(
                client.submit(csv.getBytes(UTF_8), Map.of("segment", name, "reason", "Example data at " + valuation))
                        .path("id")
                        .asText()));
        if (!diagonals.isEmpty()) {
            progress.println(
                    "Sent " + name + ", " + diagonals.size() + (diagonals.size() == 1 ? " valuation" : " valuations"));
        }
        return sent;
    }

    /** An example's file, split by its valuation column. No example quotes a field. */
    private static SortedMap<String, String> diagonals(String csv) {
        String header = csv.lines().findFirst().orElseThrow();
        int column = List.of(header.split(",", -1)).indexOf("valuation");
        return csv.lines()
                .skip(1)
                .collect(groupingBy(
                        line -> line.split(",", -1)[column], TreeMap::new, joining("\n", header + "\n", "\n")));
    }

    /** Each segment's totals at its latest valuation. */
    String reserves() {
        Sheet.Builder table =
                Sheet.titled("Reserves").text("segment", "valuation", "method").amounts("ultimate", "unpaid", "ibnr");
        client.valuations().forEach((segment, valuations) -> {
            String latest = Collections.max(valuations);
            // These books are there for their alerts and their balance, so one line of each segment is enough.
            for (String method : segment.matches("(synthetic|invented)-.*") ? List.of(Selected.NAME) : SHOWN) {
                client
                        .all("/indications?segment=" + Api.encode(segment) + "&valuation=" + latest + "&method="
                                + method)
                        .stream()
                        .map(row -> Json.mapper().convertValue(row, IndicationRow.class))
                        .filter(row -> row.origin().equals(Line.TOTAL) && row.ultimate() != null)
                        .forEach(row -> table.row(segment, latest, method, row.ultimate(), row.unpaid(), row.ibnr()));
            }
        });
        return table.note(
                        "The synthetic and invented segments and excess-claims are made from a seed, and are no insurer's data.")
                .build()
                .text();
    }
}
