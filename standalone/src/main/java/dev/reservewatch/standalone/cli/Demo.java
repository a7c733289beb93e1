package dev.reservewatch.standalone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.results.CellCsv;
import dev.reservewatch.formats.results.TextTable;
import dev.reservewatch.formats.table.Table;
import dev.reservewatch.standalone.CommandFailure;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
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
    private static final List<String> SHOWN = List.of("paid-chain-ladder", "reported-chain-ladder");

    void load(Path examples) {
        List<String> sent = new ArrayList<>();
        Map<String, Set<String>> held = client.valuations();
        try (Stream<Path> folders = Files.list(examples)) {
            folders.filter(Files::isDirectory).sorted().forEach(folder -> sent.addAll(load(folder, held)));
        } catch (IOException e) {
            throw new CommandFailure("The examples cannot be read from " + examples + ".", e);
        }
        new Waiter(client, progress).await(sent);
    }

    /** Sends only what the system lacks, so that a restart keeps whatever the user has tried since. */
    private List<String> load(Path folder, Map<String, Set<String>> held) {
        Table table = new InputOptions().table(new InputFile(folder.resolve("data.csv")));
        List<String> sent = new ArrayList<>();
        SortedMap<LocalDate, Map<String, List<Cell>>> diagonals = new TreeMap<>();
        InputFile assumptions = new InputFile(folder.resolve("assumptions.yaml"));
        table.segments().forEach((segment, cells) -> {
            if (!held.containsKey(segment)) {
                sent.add(client.putAssumptions(segment, assumptions.bytes()));
            }
            cells.stream()
                    .filter(cell -> !held.getOrDefault(segment, Set.of())
                            .contains(cell.valuation().toString()))
                    .forEach(cell -> diagonals
                            .computeIfAbsent(cell.valuation(), date -> new TreeMap<>())
                            .computeIfAbsent(segment, name -> new ArrayList<>())
                            .add(cell));
        });
        diagonals.forEach((valuation, cells) -> sent.add(
                client.submit(CellCsv.of(cells).getBytes(UTF_8), Map.of("reason", "Example data at " + valuation))));
        if (!diagonals.isEmpty()) {
            progress.println("Sent " + folder.getFileName() + ", " + diagonals.size() + " valuations");
        }
        return sent;
    }

    /** Each segment's totals at its latest valuation. */
    TextTable reserves() {
        TextTable table = new TextTable("segment", "valuation", "method", "ultimate", "unpaid", "ibnr");
        client.valuations().forEach((segment, valuations) -> {
            String latest = Collections.max(valuations);
            for (JsonNode indication : client.get("/segments/" + Client.encode(segment) + "/working")
                    .path("indications")) {
                Indication read = Json.mapper().convertValue(indication, Indication.class);
                Line total = read.total();
                if (SHOWN.contains(read.method()) && !total.declined()) {
                    table.row(segment, latest, read.method(), total.ultimate(), total.unpaid(), total.ibnr());
                }
            }
        });
        return table;
    }
}
