package dev.reservewatch.standalone.cli;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.backtest.Backtest;
import dev.reservewatch.actuarial.backtest.HorowitzScreen;
import dev.reservewatch.actuarial.backtest.RunOff;
import dev.reservewatch.actuarial.backtest.Trial;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Experience;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.UnaryOperator;

/**
 * A book's segments at past dates, each refitted on what was known then and set against what emerged.
 *
 * @param screened whether only those that pass Horowitz's screen count
 */
record Refits(PastBook past, List<Case> cases, boolean screened) {
    /** One segment at one date, with all that has become known of it since. */
    record Case(String segment, Experience experience, LocalDate valuation) {}

    /** The trials, and how many cases were scored in each way or left out for each reason. */
    record Scored(List<Trial> trials, Map<String, Integer> counts) {}

    /** Each segment's last valuation by a date, or all of them up to it. */
    static List<Case> cases(
            Book book, SortedMap<String, NavigableSet<LocalDate>> segments, LocalDate asOf, boolean all) {
        List<Case> cases = new ArrayList<>();
        segments.forEach((segment, dates) -> {
            Experience experience = book.experience(segment, dates.last());
            Set<LocalDate> wanted = all ? dates.headSet(asOf, true) : Set.of(requireNonNull(dates.floor(asOf)));
            wanted.forEach(date -> cases.add(new Case(segment, experience, date)));
        });
        return cases;
    }

    boolean haveHindsight() {
        return cases.stream().anyMatch(one -> past.hasHindsight(one.segment, one.valuation));
    }

    RangeBacktest ranges(List<ReservingMethod> methods, double leastReserve, UnaryOperator<Study> adjusted) {
        RangeBacktest test = new RangeBacktest();
        for (Case one : cases) {
            Study study = past.study(one.segment, one.valuation);
            RunOff runOff = new RunOff(one.segment, one.experience, adjusted.apply(study));
            // A segment with no reserve, as one that was never written, has no range to test.
            double reserve = runOff.reserve().orElse(0);
            if (reserve >= leastReserve && reserve != 0 && passesScreen(study)) {
                test.add(runOff, past.lineOf(one.segment, one.valuation), methods);
            }
        }
        return test;
    }

    Scored trials(List<ReservingMethod> methods, double leastEmergence) {
        List<Trial> trials = new ArrayList<>();
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (Case one : cases) {
            Outcome<Backtest> test = Backtest.of(one.experience, past.study(one.segment, one.valuation))
                    .flatMap(made -> admitted(made, leastEmergence));
            test.optional().ifPresent(made -> trials.addAll(made.trials(one.segment, methods)));
            counts.merge(
                    test.map(Refits::howScored).optional().orElse("left out: " + test.whyDeclined()), 1, Integer::sum);
        }
        return new Scored(trials, counts);
    }

    private static String howScored(Backtest test) {
        return test.emergence().toUltimate()
                ? "scored against the ultimates last booked"
                : "scored against the " + test.emergence().basis().label() + " losses since";
    }

    private Outcome<Backtest> admitted(Backtest test, double leastEmergence) {
        if (test.emergence().actual() < leastEmergence || test.emergence().actual() == 0) {
            return Outcome.declined("too little emerged");
        }
        return passesScreen(test.past()) ? Outcome.of(test) : Outcome.declined("it fails Horowitz's screen");
    }

    private boolean passesScreen(Study study) {
        return !screened || HorowitzScreen.admits(study.snapshot());
    }
}
