package dev.reservewatch.formats.runs;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.drift.AnalysisOfChange;
import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.range.Ranged;
import dev.reservewatch.actuarial.range.Ranges;
import dev.reservewatch.actuarial.run.EarnedIndications;
import dev.reservewatch.actuarial.run.Engine;
import dev.reservewatch.actuarial.run.Engines;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.run.RunRanges;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A run as it was stored, taken up again under the engine that made it. Its figures are always the stored ones, and a
 * step that is worked out again is given only if it ends in them. Use it from one thread.
 */
public final class RecordedRun {
    private final RunInput input;
    private final Results results;
    private final String engineVersion;
    private final @Nullable Engine engine;
    private @Nullable Study study;

    public RecordedRun(RunInput input, Results results, String engineVersion, Engines engines) {
        this.input = input;
        this.results = results;
        this.engineVersion = engineVersion;
        this.engine = engines.named(engineVersion).orElse(null);
    }

    public RunInput input() {
        return input;
    }

    public Results results() {
        return results;
    }

    public String engineVersion() {
        return engineVersion;
    }

    /** Over its own engine's defaults, or today's if that engine is not known. */
    public Study study() {
        if (study == null) {
            study = input.study(nearestEngine());
        }
        return study;
    }

    private Engine nearestEngine() {
        return requireNonNullElse(engine, Engine.CURRENT);
    }

    /** A method's earned part: as stored, or else worked out from its stored lines under the run's own rules. */
    public Optional<Indication> earned(String method) {
        return results.includesUnearned(input.valuation())
                ? results.indication(method).map(whole -> EarnedIndications.of(study(), whole))
                : results.reserve(method);
    }

    /** A run of that method alone, if it ends in the stored figures. */
    public Optional<Run> reproduced(String method) {
        Optional<Indication> stored = results.indication(method);
        return Methods.named(method)
                .filter(named -> stored.isPresent())
                .map(named -> Run.of(study(), List.of(named)))
                .filter(run ->
                        difference(stored.orElseThrow(), run.indication(method)).isEmpty());
    }

    /** Empty for a method that has none by its nature, or that declined. They are about the stored figures, or are not given. */
    public Optional<Outcome<Ranges>> ranges(String method, boolean earned, Horizon horizon) {
        boolean answered = results.indication(method)
                .filter(stored -> !stored.total().declined())
                .isPresent();
        if (!answered || !(Methods.named(method).orElse(null) instanceof Ranged)) {
            return Optional.empty();
        }
        return reproduced(method)
                .map(run -> RunRanges.of(run, method, earned, horizon))
                .orElse(Optional.of(Outcome.declined(
                        "There is no range, since this version does not arrive at the stored figures.")));
    }

    /** Every method, whatever it arrives at. */
    public Run recomputed() {
        return input.run(study());
    }

    /** Recomputes every method. */
    public Reproduction reproduce() {
        if (engine == null) {
            return new Reproduction.UnknownEngine();
        }
        List<Indication> stored = results.indications();
        Run run = recomputed();
        List<Indication> recomputed = run.indications();
        if (!names(stored).equals(names(recomputed))) {
            return new Reproduction.Differs("its methods are not those that recompute");
        }
        List<Indication> storedReserves = results.reserves();
        List<Indication> reserves = results.earned() == null ? recomputed : run.reserves();
        List<String> corrected = new ArrayList<>();
        for (int i = 0; i < stored.size(); i++) {
            String method = stored.get(i).method();
            Optional<String> difference = difference(stored.get(i), recomputed.get(i));
            if (difference.isEmpty()) {
                difference =
                        difference(storedReserves.get(i), reserves.get(i)).map(text -> "the earned part of " + text);
            }
            if (difference.isPresent() && !engine.corrected().contains(method)) {
                return new Reproduction.Differs(difference.get());
            }
            difference.ifPresent(excused -> corrected.add(method));
        }
        return corrected.isEmpty() ? new Reproduction.Exact() : new Reproduction.Corrected(corrected);
    }

    /** The methods whose steps can no longer be worked out. It recomputes only those that are in doubt. */
    public List<String> lostMethods() {
        return results.methods().stream()
                .map(Results.Method::method)
                .filter(method -> engine == null || engine.corrected().contains(method))
                .filter(method -> reproduced(method).isEmpty())
                .toList();
    }

    /** The way from an earlier run's stored total to this one's. */
    public Outcome<AnalysisOfChange> changeSince(RecordedRun earlier, ReservingMethod method) {
        Study underEarlierEngine =
                earlier.nearestEngine().equals(nearestEngine()) ? study() : input.study(earlier.nearestEngine());
        return AnalysisOfChange.of(earlier.end(earlier.study(), method), end(underEarlierEngine, method), method);
    }

    public Outcome<AnalysisOfChange> changeFromNothing(ReservingMethod method) {
        return AnalysisOfChange.ofFirst(end(study(), method));
    }

    /** A method that the run did not include has no stored total, and is worked out now. */
    private AnalysisOfChange.End end(Study recalculated, ReservingMethod method) {
        Indication given = results.reserve(method.name())
                .orElseGet(() -> Run.of(study(), List.of(method)).reserves().get(0));
        return new AnalysisOfChange.End(
                recalculated, engineVersion, given, study().rules().earnedReserve());
    }

    private static List<String> names(List<Indication> indications) {
        return indications.stream().map(Indication::method).toList();
    }

    /** The first line whose figures differ, in words. Notes are not compared, since their wording may change. */
    private static Optional<String> difference(Indication stored, Indication recomputed) {
        if (stored.lines().size() != recomputed.lines().size()) {
            return Optional.of(stored.method() + " is not stored for the origins that recompute");
        }
        for (int i = 0; i < stored.lines().size(); i++) {
            Line line = stored.lines().get(i);
            Line again = recomputed.lines().get(i);
            String place = stored.method() + " for " + line.origin();
            if (!Objects.equals(line.ultimate(), again.ultimate())) {
                return Optional.of(
                        place + " is stored as " + line.ultimate() + " and recomputes as " + again.ultimate());
            }
            if (!besideUltimate(line).equals(besideUltimate(again))) {
                return Optional.of(place + " is stored with other losses, or another standard error, than recompute");
            }
        }
        return Optional.empty();
    }

    private static List<@Nullable Object> besideUltimate(Line line) {
        return Arrays.asList(line.origin(), line.paid(), line.reported(), line.stdError());
    }
}
