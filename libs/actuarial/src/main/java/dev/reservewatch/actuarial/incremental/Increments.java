package dev.reservewatch.actuarial.incremental;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.development.Link;
import dev.reservewatch.actuarial.development.LinkColumn;
import dev.reservewatch.actuarial.modelling.Ladder;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.AgeGrid;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** What emerged in each step of one basis, from nothing to the first age and then from age to age. */
final class Increments {
    /** One that ends at the grid age of that index. */
    record Increment(Origin origin, int index, double amount) {}

    private final Study study;
    private final Ladder ladder;
    private final List<Increment> observed = new ArrayList<>();
    private final Set<Origin> excluded = new HashSet<>();
    private final Map<Origin, Integer> stated = new HashMap<>();

    private Increments(Study study, Ladder ladder) {
        this.study = study;
        this.ladder = ladder;
        Triangle losses = study.snapshot().triangle(basis());
        for (int index = 0; index < grid().stride(); index++) {
            for (Origin origin : losses.origins()) {
                OptionalDouble first = losses.atAge(origin, grid().age(index));
                if (first.isPresent()) {
                    add(new Increment(origin, index, first.getAsDouble()));
                }
            }
        }
        for (LinkColumn column : ladder.columns()) {
            for (Link link : column.links()) {
                add(new Increment(link.origin(), grid().index(column.age() + column.step()), link.to() - link.from()));
            }
        }
    }

    private void add(Increment increment) {
        stated.merge(increment.origin, 1, Integer::sum);
        if (!ladder.development()
                .selection()
                .ratios()
                .excludes(increment.origin, grid().age(increment.index) - grid().step())) {
            observed.add(increment);
        } else {
            excluded.add(increment.origin);
        }
    }

    static Outcome<Increments> of(Study study, Basis basis) {
        return Ladder.of(study, basis).map(ladder -> new Increments(study, ladder));
    }

    Study study() {
        return study;
    }

    Basis basis() {
        return ladder.development().basis();
    }

    BasisAssumptions assumptions() {
        return study.assumptions().on(basis());
    }

    Ladder ladder() {
        return ladder;
    }

    AgeGrid grid() {
        return ladder.grid();
    }

    /** Those that are not excluded, by age and then by origin. */
    List<Increment> observed() {
        return observed;
    }

    /** The same, for each unit of premium or exposure at one level. An origin that has none is left out. */
    Outcome<List<Increment>> perVolume() {
        List<Increment> rated = observed.stream()
                .filter(increment -> volume(increment.origin) > 0)
                .map(increment ->
                        new Increment(increment.origin, increment.index, increment.amount / volume(increment.origin)))
                .toList();
        return rated.isEmpty() ? Outcome.declined(study.volumes().whyAbsent()) : Outcome.of(rated);
    }

    /** Zero where there is none. */
    double volume(Origin origin) {
        return study.volumes().levelled(origin).optional().orElse(0.0);
    }

    /** For a model in which an origin's future is in proportion to it. */
    Outcome<Double> volumeToProject(Origin origin) {
        return study.volumes()
                .levelled(origin)
                .flatMap(volume -> volume < 0
                        ? Outcome.declined("The " + study.volumes().name() + " is negative.")
                        : Outcome.of(volume));
    }

    List<Note> volumeNotes(Origin origin) {
        return volume(origin) == 0
                ? List.of(Note.remark("With no " + study.volumes().name() + ", the model expects no increments."))
                : study.volumes().notes(origin);
    }

    /** Whether every step up to an origin's latest losses is known, so that they add up to those losses. */
    boolean isComplete(Origin origin, Ladder.Way way) {
        return !way.between() && stated.getOrDefault(origin, 0) == way.next() / grid().stride() + 1;
    }

    boolean hasExcluded(Origin origin) {
        return excluded.contains(origin);
    }

    /** In which a step ends. */
    int month(Origin origin, int index) {
        return origin.monthAtAge(grid().age(index));
    }

    double yearsAhead(Origin origin, int index) {
        return (month(origin, index) - study.snapshot().month()) / 12.0;
    }

    String whyUnknown(int index) {
        return "No increment shows what emerges in the step to " + grid().age(index) + " months.";
    }
}
