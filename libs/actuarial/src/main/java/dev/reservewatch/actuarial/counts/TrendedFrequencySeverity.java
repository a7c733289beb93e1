package dev.reservewatch.actuarial.counts;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.RATIO;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.ClaimCountAssumptions;
import dev.reservewatch.actuarial.modelling.FurtherMethod;
import dev.reservewatch.actuarial.modelling.PooledTrend;
import dev.reservewatch.actuarial.modelling.PriorRows;
import dev.reservewatch.actuarial.modelling.YearlyRate;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Friedland's second frequency-severity technique. The newest two years are priced from the frequency and the severity
 * of the years before them, at today's level. The older origins are as in {@link DevelopedFrequencySeverity}.
 */
public record TrendedFrequencySeverity() implements FurtherMethod {
    private static final int PRICED_YEARS = 2;
    private static final int FREQUENCY_YEARS = 2;
    private static final int SEVERITY_YEARS = 5;

    /**
     * The working, at today's level.
     *
     * @param severity with the tail
     */
    public record Steps(
            @Figure(kind = RATIO, label = "Yearly trend of frequency")
            double frequencyTrend,

            @Figure(kind = RATIO, label = "Yearly trend of severity")
            double severityTrend,

            @Figure(kind = RATIO, label = "Frequency") double frequency,
            @Figure(kind = AMOUNT, label = "Severity") double severity,
            List<Earlier> earlier,
            List<Priced> priced)
            implements Working {}

    /** One origin in the averages, at today's level. Only the latest have a frequency. */
    public record Earlier(
            Origin origin,

            @Figure(kind = RATIO, label = "Frequency") @Nullable
            Double frequency,

            @Figure(kind = AMOUNT, label = "Severity") double severity) {}

    /** One of the newest origins, at its own level. */
    public record Priced(
            Origin origin,
            @Figure(kind = COUNT, label = "Expected claims") double count,

            @Figure(kind = AMOUNT, label = "Expected severity")
            double severity) {}

    @Override
    public String name() {
        return "trended-frequency-severity";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> fit(Study study) {
        return DevelopedFrequencySeverity.Model.of(study)
                .flatMap(developed -> study.volumes().hasAny()
                        ? new Pricing(study, developed).project()
                        : Outcome.declined(study.volumes().whyAbsent()));
    }

    private static final class Pricing {
        private final Study study;
        private final DevelopedFrequencySeverity.Model developed;
        private final Origin newest;
        private final List<DevelopedFrequencySeverity.Row> older;
        private final YearlyRate frequencyTrend;
        private final YearlyRate severityTrend;

        Pricing(Study study, DevelopedFrequencySeverity.Model developed) {
            List<Origin> origins = study.snapshot().origins();
            ClaimCountAssumptions given = study.assumptions().claimCounts();
            this.study = study;
            this.developed = developed;
            this.newest = origins.isEmpty()
                    ? study.snapshot().triangle(Basis.REPORTED).origins().get(0)
                    : origins.get(origins.size() - 1);
            this.older = Outcome.answers(origins, developed::row).stream()
                    .filter(row -> yearsBack(row.origin()) >= PRICED_YEARS && row.severity() > 0)
                    .toList();
            this.frequencyTrend = YearlyRate.given(given.frequencyTrend());
            this.severityTrend = given.severityTrend() != null
                    ? YearlyRate.given(given.severityTrend())
                    : YearlyRate.measured(
                            PooledTrend.of(List.of(older.stream()
                                    .map(row -> new PooledTrend.Point(
                                            -yearsBack(row.origin()), StrictMath.log(underTodaysLaw(row)), 1))
                                    .toList())),
                            "The trend of ultimate severity",
                            "claimCounts.severityTrend");
        }

        private double yearsBack(Origin origin) {
            return newest.yearsAfter(origin);
        }

        private double underTodaysLaw(DevelopedFrequencySeverity.Row row) {
            return row.severity()
                    * row.tail()
                    * study.volumes().level(row.origin()).law();
        }

        /** Premium at today's rates, or exposure, over the trend since: what today's frequency applies to. */
        private Outcome<Double> base(Origin origin) {
            return study.volumes()
                    .of(origin)
                    .map(volume ->
                            volume * study.volumes().level(origin).rates() / frequencyTrend.over(yearsBack(origin)));
        }

        private Earlier earlier(DevelopedFrequencySeverity.Row row) {
            Origin origin = row.origin();
            double claims =
                    developed.counts().reported().ultimate(origin).orThrow().amount();
            return new Earlier(
                    origin,
                    base(origin)
                            .optional()
                            .filter(base -> base > 0 && yearsBack(origin) < PRICED_YEARS + FREQUENCY_YEARS)
                            .map(base -> claims / base)
                            .orElse(null),
                    underTodaysLaw(row) * severityTrend.over(yearsBack(origin)));
        }

        Outcome<Projection> project() {
            List<Earlier> earlier = older.stream()
                    .filter(row -> yearsBack(row.origin()) < PRICED_YEARS + SEVERITY_YEARS)
                    .map(this::earlier)
                    .toList();
            List<Double> frequencies = earlier.stream()
                    .flatMap(row -> Stream.ofNullable(row.frequency))
                    .toList();
            if (frequencies.isEmpty()) {
                return Outcome.declined("The method needs claims and "
                        + study.volumes().name() + " in the two years before the newest two.");
            }
            double frequency = Numbers.sum(frequencies) / frequencies.size();
            double severity =
                    Numbers.medialMean(earlier.stream().map(Earlier::severity).toList());
            Function<Origin, Outcome<Priced>> price = origin -> base(origin)
                    .map(base -> new Priced(
                            origin,
                            base * frequency,
                            severity
                                    / (severityTrend.over(yearsBack(origin))
                                            * study.volumes().level(origin).law())));
            Ultimate youngest =
                    developed.ultimate(earlier.get(earlier.size() - 1).origin).orThrow();
            List<Origin> priced = study.snapshot().origins().stream()
                    .filter(origin -> yearsBack(origin) < PRICED_YEARS)
                    .toList();
            return Outcome.of(Projection.of(
                            study.snapshot(),
                            () -> PriorRows.on(study, Basis.REPORTED),
                            origin -> priced.contains(origin)
                                    ? price.apply(origin)
                                            .map(row -> ultimate(row).restingOn(youngest.sharedNotes()))
                                    : developed.ultimate(origin),
                            () -> new Steps(
                                    frequencyTrend.rate(),
                                    severityTrend.rate(),
                                    frequency,
                                    severity,
                                    earlier,
                                    Outcome.answers(priced, price)))
                    .noting(developed.unheeded()));
        }

        private List<Note> onRates() {
            return study.volumes().isExposure()
                            || !study.assumptions().onLevel().rateChanges().isEmpty()
                            || frequencyTrend.rate() != 0
                    ? List.of()
                    : List.of(
                            Note.guess(
                                    "All growth in premium is taken as more claims. If rates have moved, give onLevel.rateChanges, or use exposure."));
        }

        private Ultimate ultimate(Priced row) {
            Ultimate ultimate = Ultimate.of(row.count * row.severity)
                    .noting(study.volumes().notes(row.origin))
                    .restingOn(severityTrend.notes())
                    .restingOn(onRates());
            return ultimate.amount()
                            < study.snapshot()
                                    .triangle(Basis.REPORTED)
                                    .latest(row.origin)
                                    .orElse(0)
                    ? ultimate.noting(
                            Note.remark("It is priced from the earlier years, at less than it has already reported."))
                    : ultimate;
        }
    }
}
