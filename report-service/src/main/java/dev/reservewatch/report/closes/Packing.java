package dev.reservewatch.report.closes;

import static java.util.stream.Collectors.toMap;

import dev.reservewatch.close.Chain;
import dev.reservewatch.close.Close;
import dev.reservewatch.close.ClosePack;
import dev.reservewatch.close.SegmentClose;
import dev.reservewatch.formats.json.RawJson;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.report.runs.LoadedRun;
import dev.reservewatch.report.runs.RunStore;
import dev.reservewatch.report.runs.StoredWorking;
import dev.reservewatch.report.trail.ChainStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Gathers what a close pack holds. */
@ApplicationScoped
@Transactional
public class Packing {
    private final CloseStore store;
    private final RunStore runs;
    private final ChainStore chain;

    Packing(CloseStore store, RunStore runs, ChainStore chain) {
        this.store = store;
        this.runs = runs;
        this.chain = chain;
    }

    public byte[] pack(UUID id) {
        Close close = store.content(id);
        Close.Decision decision = store.entry(id).decision();
        return ClosePack.write(
                close,
                decision,
                decision == null || decision.contents() == null
                        ? List.of()
                        : chain.leadingFrom(Chain.Kind.CLOSE, id, decision.chainPosition()),
                store.exhibits(close),
                segment -> pinned(segment, Map.of()));
    }

    /** The working that an approval would keep, for each run that has none kept yet. */
    List<StoredWorking> workings(Close close) {
        return close.segments().stream()
                .filter(segment -> runs.kept(segment.run()).isEmpty())
                .map(segment -> StoredWorking.of(runs.byId(segment.run())))
                .toList();
    }

    /** The digest that a decision holds. The workings are about to be kept. */
    String contents(Close close, boolean approved, List<Sheet> exhibits, List<StoredWorking> workings) {
        Map<UUID, StoredWorking> coming = workings.stream().collect(toMap(StoredWorking::id, working -> working));
        return ClosePack.contents(close, approved, exhibits, segment -> pinned(segment, coming));
    }

    /** Kept working is given byte for byte, since a decision holds its hash. */
    private ClosePack.Pinned pinned(SegmentClose segment, Map<UUID, StoredWorking> coming) {
        LoadedRun run = runs.byId(segment.run());
        return new ClosePack.Pinned(
                run.recorded(),
                Optional.ofNullable(coming.get(segment.run()))
                        .or(() -> runs.kept(segment.run()))
                        .map(StoredWorking::json)
                        .orElseGet(() -> RawJson.of(run.working())));
    }
}
