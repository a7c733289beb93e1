package dev.reservewatch.actuarial.prior;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.development.Spans;
import dev.reservewatch.actuarial.premium.DevelopedLossRatio;
import dev.reservewatch.actuarial.prior.EarlierOrigin.Source;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hipparchus.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/** Estimates the size of each origin inside the prior row, from the best evidence that there is for it. */
final class EarlierOrigins {
    // A few years' trend is carried back for decades, so a derived one is held to what a book can keep up.
    private static final double LEAST_GROWTH = -0.05;
    private static final double MOST_GROWTH = 0.15;

    private final PriorRow row;
    private final DevelopmentPattern pattern;
    private final NavigableMap<Origin, Double> premiums = new TreeMap<>();
    private final NavigableMap<Origin, Double> ultimates = new TreeMap<>();
    private final double trend;
    private final double growth;
    private final OptionalDouble lossRatio;
    private final Set<Note> notes = new LinkedHashSet<>();

    EarlierOrigins(PriorRow row, DevelopmentPattern pattern) {
        this.row = row;
        this.pattern = pattern;
        for (Origin origin : row.premiums().origins()) {
            premiums.put(origin, row.premiums().of(origin).orElseThrow());
        }
        Triangle losses = row.snapshot().triangle(row.basis());
        for (Origin origin : losses.origins()) {
            pattern.develop(origin, losses.row(origin)).optional().ifPresent(value -> ultimates.put(origin, value));
        }
        Triangle booked = row.snapshot().triangle(Measure.BOOKED);
        for (Origin origin : booked.origins()) {
            if (row.cohort().contains(origin)) {
                ultimates.put(origin, booked.row(origin).latest());
            }
        }
        Double givenGrowth = row.assumptions().growth();
        Double givenRatio = row.assumptions().lossRatio();
        this.trend = givenGrowth != null ? givenGrowth : trend(premiums.size() >= 3 ? premiums : ultimates);
        this.growth = givenGrowth != null ? givenGrowth : Math.max(LEAST_GROWTH, Math.min(MOST_GROWTH, trend));
        this.lossRatio = givenRatio != null ? OptionalDouble.of(givenRatio) : derivedLossRatio();
    }

    /** Oldest first: those still developing when the row was first valued. */
    Outcome<List<EarlierOrigin>> estimate() {
        Origin first = row.assumptions().firstOrigin();
        int months = row.snapshot().triangle(row.basis()).origins().get(0).months();
        Origin origin = new Origin(row.cohort().lastMonth() - months + 1, months);
        if (first != null && first.firstMonth() > origin.lastMonth()) {
            return Outcome.declined("The first origin is given as " + first + ", after " + row.cohort() + ".");
        }
        List<EarlierOrigin> earlier = new ArrayList<>();
        while (origin.ageAt(row.losses().month(0)) < pattern.endAge()
                && (first == null || origin.lastMonth() >= first.firstMonth())) {
            EarlierOrigin estimate = estimate(origin);
            if (estimate == null) {
                return Outcome.declined("No premium or ultimate shows how large origin " + origin + " was.");
            }
            earlier.add(estimate);
            origin = origin.plus(-1);
        }
        Collections.reverse(earlier);
        return Outcome.of(earlier);
    }

    /** What {@link #estimate()} had to derive. */
    List<Note> notes() {
        return List.copyOf(notes);
    }

    private @Nullable EarlierOrigin estimate(Origin origin) {
        Double stated = premiums.get(origin);
        Double ownRatio = row.assumptions().lossRatios().get(origin);
        Double known = ultimates.get(origin);
        if (known != null && (ownRatio == null || stated == null)) {
            boolean booked =
                    row.snapshot().triangle(Measure.BOOKED).find(origin).isPresent();
            return new EarlierOrigin(origin, stated, known, booked ? Source.BOOKED : Source.OWN_LOSSES);
        }
        Map.Entry<Origin, Double> nearest = premiums.ceilingEntry(origin);
        if (nearest == null || (ownRatio == null && lossRatio.isEmpty())) {
            return fromUltimates(origin);
        }
        if (ownRatio == null && row.assumptions().lossRatio() == null) {
            notes.add(Note.guess("Earlier origins take a loss ratio of " + Numbers.percent(lossRatio.getAsDouble())
                    + ", derived from the data."));
        }
        if (stated == null && row.assumptions().growth() == null) {
            notes.add(Note.guess("Earlier premiums are carried back at a derived growth of " + Numbers.percent(growth)
                    + " a year."));
            noteHeldGrowth();
        }
        double premium = carriedBack(nearest, origin);
        double ratio = ownRatio != null ? ownRatio : lossRatio.getAsDouble();
        return new EarlierOrigin(
                origin, premium, premium * ratio, stated != null ? Source.STATED_PREMIUM : Source.PREMIUM_CARRIED_BACK);
    }

    /** One origin's losses are noisy, so the nearest three years set the level. */
    private @Nullable EarlierOrigin fromUltimates(Origin origin) {
        OptionalDouble level = ultimates.tailMap(origin).entrySet().stream()
                .limit(Spans.origins(3, origin, row.rules()))
                .mapToDouble(later -> carriedBack(later, origin))
                .average();
        if (level.isEmpty()) {
            return null;
        }
        notes.add(Note.guess(
                "With no premium and loss ratio to go by, earlier origins are derived from the oldest ultimates, at a"
                        + " growth of " + Numbers.percent(growth) + " a year."));
        noteHeldGrowth();
        return new EarlierOrigin(origin, null, level.getAsDouble(), Source.ULTIMATES_CARRIED_BACK);
    }

    private void noteHeldGrowth() {
        if (growth != trend) {
            notes.add(Note.cap(
                    "The data's growth of " + Numbers.percent(trend) + " is held at " + Numbers.percent(growth) + "."));
        }
    }

    private double carriedBack(Map.Entry<Origin, Double> later, Origin origin) {
        return later.getValue() / StrictMath.pow(1 + growth, later.getKey().yearsAfter(origin));
    }

    /** From the triangle's oldest origins, or failing that from the earlier ones that are fully described. */
    private OptionalDouble derivedLossRatio() {
        if (DevelopedLossRatio.of(row.snapshot(), row.basis(), pattern, row.premiums(), row.rules())
                instanceof Outcome.Made<DevelopedLossRatio> developed) {
            return OptionalDouble.of(developed.value().ratio());
        }
        double losses = 0;
        double premium = 0;
        for (Map.Entry<Origin, Double> ultimate : ultimates.entrySet()) {
            double earned = premiums.getOrDefault(ultimate.getKey(), 0.0);
            if (earned > 0) {
                losses += ultimate.getValue();
                premium += earned;
            }
        }
        return Numbers.finite(losses / premium);
    }

    private static double trend(SortedMap<Origin, Double> amounts) {
        SimpleRegression line = new SimpleRegression();
        amounts.forEach((origin, amount) -> {
            if (amount > 0) {
                line.addData(origin.yearsAfter(amounts.firstKey()), StrictMath.log(amount));
            }
        });
        return line.getN() < 3 ? 0 : StrictMath.expm1(line.getSlope());
    }
}
