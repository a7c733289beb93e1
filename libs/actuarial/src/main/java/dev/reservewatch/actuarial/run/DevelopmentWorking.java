package dev.reservewatch.actuarial.run;

import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.development.DecayCurve;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.development.Link;
import dev.reservewatch.actuarial.development.LinkColumn;
import dev.reservewatch.actuarial.development.Selection;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.TriangleDevelopment;
import dev.reservewatch.actuarial.tail.Tail;
import dev.reservewatch.actuarial.tail.Weighing;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How one triangle's pattern was arrived at.
 *
 * @param step the months that each factor spans
 * @param curve as fitted to the triangle, if one decays
 */
public record DevelopmentWorking(
        int step,
        List<Age> ages,
        @Nullable Curve curve,
        TailWorking tail,
        @Nullable AllPriorWorking allPrior,
        List<String> notes,
        @Nullable BenchmarkWorking benchmark) {

    /**
     * The factor that starts at one age.
     *
     * @param average under the general rule; the links show their use under this age's own rule, if it has one
     */
    public record Age(
            int age,
            List<Ratio> links,
            @Nullable Double average,
            @Nullable Double fitted,
            @Nullable Double selected,
            Selection.Source source,
            @Nullable Double toUltimate) {}

    /** One origin's link ratio, null if it starts from zero. */
    public record Ratio(Origin origin, @Nullable Double ratio, Link.Use use) {}

    /** Its factor for span p is 1 + level * decay^p if exponential, and 1 + level * p^slope if inverse power. */
    public record Curve(DecayCurve.Shape shape, double level, double slope, double decay, List<Integer> fittedAges) {
        static Curve of(DecayCurve curve) {
            return new Curve(
                    curve.shape(), curve.level(), curve.slope(), StrictMath.exp(curve.slope()), curve.fittedAges());
        }
    }

    /**
     * The tail.
     *
     * @param factor from {@code fromAge} to ultimate
     * @param factors one for each grid age from {@code fromAge}
     * @param weighing set where several curves were weighed
     */
    public record TailWorking(
            TailMethod method,
            int fromAge,
            @Nullable Double factor,
            List<Double> factors,
            Tail.@Nullable Calibration calibration,
            @Nullable Weighing weighing) {}

    public static DevelopmentWorking of(TriangleDevelopment development) {
        return of(development, null);
    }

    static DevelopmentWorking of(Study study, Development development) {
        return of(
                development.losses(),
                development
                        .backCast()
                        .map(cast -> AllPriorWorking.of(study, development, cast))
                        .optional()
                        .orElse(null));
    }

    private static DevelopmentWorking of(TriangleDevelopment development, @Nullable AllPriorWorking allPrior) {
        Selection selection = development.selection();
        return new DevelopmentWorking(
                selection.grid().step(),
                IntStream.range(0, selection.size())
                        .mapToObj(i -> age(development, i))
                        .toList(),
                development.curve().map(Curve::of).optional().orElse(null),
                tail(development),
                allPrior,
                Notes.texts(development.ownNotes()),
                BenchmarkWorking.of(development).orElse(null));
    }

    private static Age age(TriangleDevelopment development, int index) {
        DevelopmentAssumptions assumptions = development.assumptions();
        Selection selection = development.selection();
        LinkColumn column = selection.ratios().columns().get(index);
        int age = column.age();
        List<Link.Use> uses = column.uses(assumptions.averagingAt(age), assumptions.exclude());
        List<Ratio> ratios = new ArrayList<>();
        for (int i = 0; i < uses.size(); i++) {
            Link link = column.links().get(i);
            ratios.add(new Ratio(link.origin(), Numbers.orNull(link.to() / link.from()), uses.get(i)));
        }
        return new Age(
                age,
                ratios,
                Numbers.orNull(selection.ratios().average(index)),
                development
                        .curve()
                        .map(curve -> curve.factor(selection.grid().period(age)))
                        .optional()
                        .orElse(null),
                Numbers.orNull(selection.factor(index)),
                selection.source(index),
                development.pattern().toUltimate(age).optional().orElse(null));
    }

    private static TailWorking tail(TriangleDevelopment development) {
        DevelopmentPattern pattern = development.pattern();
        int from = development.selection().tailAge();
        List<Double> factors = new ArrayList<>();
        for (int age = from; age < pattern.endAge(); age += pattern.grid().spacing()) {
            pattern.factor(age).ifPresent(factors::add);
        }
        Tail tail = development.tail();
        return new TailWorking(
                tail.method(),
                from,
                pattern.toUltimate(from).optional().orElse(null),
                factors,
                tail.calibration(),
                tail.weighing());
    }
}
