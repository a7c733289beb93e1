package dev.reservewatch.actuarial.liability;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.UnallocatedAssumptions;
import dev.reservewatch.actuarial.assumptions.UnallocatedAssumptions.Method;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Unallocated expenses, of which half falls when a claim is opened and half when it is closed. */
public final class Unallocated {
    /** What was paid in one year, and by how much the unpaid losses rose in it. */
    public record Year(double expenses, double losses, double riseInUnpaid) {}

    private Unallocated() {}

    /** Over those years together. */
    public static double ratio(List<Year> years, Method method) {
        double expenses = years.stream().mapToDouble(Year::expenses).sum();
        return expenses
                / years.stream()
                        .mapToDouble(year -> year.losses + (method == Method.KITTEL ? year.riseInUnpaid / 2 : 0))
                        .sum();
    }

    /** IBNR below zero has no claims to open, so it all counts as development on open ones. */
    public static double unpaid(double ratio, double caseReserves, double ibnr, double unreportedShare) {
        double unopened = unreportedShare * Math.max(0, ibnr);
        return ratio * (unopened + Math.max(0, caseReserves + ibnr - unopened) / 2);
    }

    /**
     * The assumptions' ratio, or else that of their years which have ended.
     *
     * @param unpaid at a date, as the books had it or the method would have
     */
    public static Outcome<Double> ratio(Study study, Function<LocalDate, Outcome<Double>> unpaid) {
        UnallocatedAssumptions given = study.assumptions().unallocated();
        if (given.ratio() != null) {
            return Outcome.of(given.ratio());
        }
        List<Map.Entry<Origin, Double>> ended = given.paid().entrySet().stream()
                .filter(year -> year.getKey().lastMonth() <= study.snapshot().month())
                .toList();
        return Outcome.all(
                        ended,
                        year -> year(
                                study.snapshot(),
                                year.getKey(),
                                year.getValue(),
                                given.method() == Method.KITTEL ? unpaid : date -> Outcome.of(0.0)))
                .map(years -> ratio(years, given.method()))
                .flatMap(ratio -> ratio >= 0 && ratio <= 1
                        ? Outcome.of(ratio)
                        : Outcome.declined(
                                ended.isEmpty()
                                        ? "None of the years under unallocated.paid has ended."
                                        : "The expenses paid are not between none and all of the losses."));
    }

    private static Outcome<Year> year(
            Snapshot snapshot, Origin year, double expenses, Function<LocalDate, Outcome<Double>> unpaid) {
        int before = year.firstMonth() - 1;
        boolean first = snapshot.prior().isEmpty() && snapshot.origins().get(0).firstMonth() > before;
        if (first && snapshot.origins().get(0).firstMonth() > year.lastMonth()) {
            return Outcome.declined("There are expenses for " + year + ", which is before the first origin.");
        }
        Outcome<Double> opening = first ? Outcome.of(0.0) : unpaid.apply(Months.lastDay(before));
        return paidBy(snapshot, year.lastMonth())
                .flatMap(end -> paidBy(snapshot, before).map(start -> end - start))
                .flatMap(paid -> opening.flatMap(start -> unpaid.apply(Months.lastDay(year.lastMonth()))
                        .map(end -> new Year(expenses, paid, end - start))))
                .because(() -> "The losses of " + year + " cannot be measured.");
    }

    private static Outcome<Double> paidBy(Snapshot snapshot, int month) {
        return Outcome.all(
                        snapshot.cohorts(),
                        cohort -> cohort instanceof Origin origin && origin.firstMonth() > month
                                ? Outcome.of(0.0)
                                : snapshot.losses(Basis.PAID, cohort)
                                        .flatMap(row -> Outcome.of(
                                                row.at(month),
                                                () -> "There are no paid losses for " + cohort + " at "
                                                        + Months.lastDay(month) + ".")))
                .map(Numbers::sum);
    }
}
