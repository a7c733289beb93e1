package dev.reservewatch.report.closes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;

import dev.reservewatch.actuarial.claims.SegmentData;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.reference.Sources;
import dev.reservewatch.actuarial.run.Engine;
import dev.reservewatch.actuarial.run.Engines;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.close.Close;
import dev.reservewatch.close.CloseRequest;
import dev.reservewatch.close.Exhibits;
import dev.reservewatch.formats.assumptions.AssumptionHistory;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import dev.reservewatch.formats.assumptions.AssumptionsReader;
import dev.reservewatch.formats.assumptions.Sums;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.rates.ExchangeRate;
import dev.reservewatch.formats.rates.ExchangeRates;
import dev.reservewatch.formats.rates.RatesReader;
import dev.reservewatch.formats.reading.TableReader;
import dev.reservewatch.formats.runs.RecordedRun;
import dev.reservewatch.formats.runs.Results;
import dev.reservewatch.formats.runs.RunInput;
import dev.reservewatch.report.runs.LoadedRun;
import dev.reservewatch.report.runs.RunHeader;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

/** Data, runs and closes in memory. A run is made when it is first read, with only the methods that closes here book. */
final class MemoryBooks implements Books {
    static final Actor PREPARER = new Actor("preparer", null, List.of());

    private final Map<String, SegmentData> data = new TreeMap<>();
    private final Map<String, List<AssumptionVersion>> assumptions = new HashMap<>();
    private final Map<RunInput, LoadedRun> runs = new HashMap<>();
    private final List<Close> standing = new ArrayList<>();

    private final List<List<ExchangeRate>> rates = new ArrayList<>();
    private final Engine engine;

    MemoryBooks(Engine engine) {
        this.engine = engine;
    }

    void submit(String table) {
        TableReader.read(table.getBytes(UTF_8), "x")
                .segments()
                .forEach((name, cells) ->
                        data.put(name, data.getOrDefault(name, SegmentData.NONE).plus(cells, List.of())));
    }

    void withdraw(String segment) {
        data.remove(segment);
    }

    void withdrawAll() {
        data.clear();
    }

    void assume(String segment, String yaml) {
        assumptions.put(segment, AssumptionsReader.readFor(segment, yaml.getBytes(UTF_8)));
    }

    Close prepare(String request) {
        // By way of JSON, as a stored close comes.
        return Json.read(
                Json.write(new Preparation(CloseRequest.read(request.getBytes(UTF_8)), this).prepare(PREPARER)),
                Close.class);
    }

    Close close(String request) {
        Close close = prepare(request);
        standing.removeIf(earlier -> earlier.id().equals(close.request().supersedes()));
        standing.add(close);
        return close;
    }

    /** An exhibit's rows, by the names of its columns. */
    static List<Map<String, String>> rows(Close close, String exhibit) {
        return Sources.csv(Runs.only(Exhibits.of(close), sheet -> sheet.id().equals(exhibit))
                .csv());
    }

    @Override
    public List<CloseEntry> approved() {
        return standing.stream()
                .sorted(Comparator.comparing(Close::valuation).reversed())
                .map(close -> new CloseEntry(
                        close.id(),
                        close.valuation(),
                        "approved",
                        close.preparedBy(),
                        close.preparedAt(),
                        null,
                        null,
                        BigDecimal.ZERO,
                        close.segmentNames(),
                        null))
                .toList();
    }

    @Override
    public Close content(UUID id) {
        return Runs.only(standing, close -> close.id().equals(id));
    }

    @Override
    public List<String> segmentsAt(LocalDate valuation) {
        return data.keySet().stream()
                .filter(name -> currentRun(name, valuation).isPresent())
                .toList();
    }

    @Override
    public Optional<LoadedRun> currentRun(String segment, LocalDate valuation) {
        return Optional.ofNullable(data.get(segment))
                .map(all -> all.groundUp().asOf(valuation).cells())
                .filter(cells ->
                        cells.stream().anyMatch(cell -> cell.valuation().equals(valuation)))
                .map(cells -> runs.computeIfAbsent(
                        new RunInput(
                                segment,
                                valuation,
                                cells,
                                List.of(),
                                new AssumptionHistory(assumptions.getOrDefault(segment, List.of()))
                                        .inForce(segment, valuation)),
                        this::compute));
    }

    @Override
    public List<LoadedRun> ofClass(String reservingClass) {
        return data.entrySet().stream()
                .flatMap(own -> currentRun(
                        own.getKey(), own.getValue().groundUp().valuations().last())
                        .stream())
                .filter(run -> reservingClass.equals(run.study().assumptions().reservingClass()))
                .toList();
    }

    @Override
    public ExchangeRates rates() {
        return new ExchangeRates(rates);
    }

    void submitRates(String csv) {
        rates.add(RatesReader.read(csv.getBytes(UTF_8)));
    }

    /** Each document names its segment. The sums among them get their data, as ingest would give it. */
    void assumeAll(String yaml) {
        AssumptionHistory history = new AssumptionHistory(AssumptionsReader.read(yaml.getBytes(UTF_8)));
        assumptions.putAll(history.versions().stream().collect(groupingBy(AssumptionVersion::segment)));
        for (String name : assumptions.keySet()) {
            List<Experience> parts = Sums.partsOf(name, history).stream()
                    .map(part -> data.get(part).groundUp())
                    .toList();
            if (!parts.isEmpty()) {
                data.put(name, SegmentData.NONE.plus(Sums.cells(name, parts), List.of()));
            }
        }
    }

    private LoadedRun compute(RunInput input) {
        UUID id = new UUID(0, runs.size());
        Run run = Run.of(
                input.study(engine),
                Stream.of("selected", "booked", "paid-chain-ladder", "reported-bf")
                        .map(name -> Methods.named(name).orElseThrow())
                        .toList());
        return new LoadedRun(
                new RunHeader(
                        id,
                        input.segment(),
                        input.valuation(),
                        1,
                        false,
                        1,
                        id,
                        "",
                        Instant.EPOCH,
                        null,
                        Instant.EPOCH,
                        engine.version(),
                        0),
                new RecordedRun(input, Results.of(run), engine.version(), Engines.KNOWN),
                "{}");
    }

    @Override
    public LoadedRun run(UUID id) {
        return Runs.only(runs.values(), run -> run.header().id().equals(id));
    }

    /** A layer's name cannot be submitted. */
    void rename(String from, String to) {
        data.put(to, data.remove(from));
        assumptions.put(to, List.of());
    }

    @Override
    public List<LoadedRun> sumsAt(LocalDate valuation) {
        return data.keySet().stream()
                .flatMap(name -> currentRun(name, valuation).stream())
                .filter(run -> !run.study().assumptions().sum().of().isEmpty())
                .toList();
    }
}
