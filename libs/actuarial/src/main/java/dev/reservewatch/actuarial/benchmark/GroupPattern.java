package dev.reservewatch.actuarial.benchmark;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.Average;
import dev.reservewatch.actuarial.assumptions.Benchmark;
import dev.reservewatch.actuarial.assumptions.BenchmarkBasis;
import dev.reservewatch.actuarial.assumptions.FactorChoice;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.development.BenchmarkPattern;
import dev.reservewatch.actuarial.development.Credibility;
import dev.reservewatch.actuarial.development.LinkColumn;
import dev.reservewatch.actuarial.development.Scatter;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.AgeGrid;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a group of segments of one grain shows on one basis. */
final class GroupPattern {

    private static final int YEARS = 5;

    /** Books that happen to agree must not leave a segment no room to differ: so much of the development, and so much a year. */
    private static final double LEAST_SHARE = 0.05;

    private static final double LEAST_A_YEAR = 0.001;

    private static final MathContext FACTOR = new MathContext(6);
    private static final MathContext DEVIATION = new MathContext(3);

    /** One segment, with its latest ratios by age. */
    private record Book(String name, Study study, Triangle losses, int units, Map<Integer, Scatter> ratios) {}

    private final Basis basis;
    private final Grain grain;
    private final List<Book> books = new ArrayList<>();
    private final SortedMap<Integer, Sample> factors = new TreeMap<>();

    GroupPattern(List<Member> members, Grain grain, Basis basis) {
        this.basis = basis;
        this.grain = grain;
        members.forEach(this::add);
        // It starts at the first age at which there are losses, and runs for as long as some book shows a factor.
        int step = grain.grid().step();
        for (int age = grain.grid().firstAge();
                factors.isEmpty() ? age <= 12 : factors.lastKey() == age - step;
                age += step) {
            Sample sample = sample(age, (book, ratios) -> ratios.mean());
            if (!sample.isEmpty()) {
                factors.put(age, sample);
            }
        }
    }

    private void add(Member member) {
        Triangle losses = member.snapshot().triangle(basis);
        AgeGrid grid = grain.grid();
        FactorChoice.Averaged latest =
                new FactorChoice.Averaged(Average.VOLUME, YEARS * 12 / grain.originMonths(), false);
        int lastAge = losses.origins().isEmpty()
                ? 0
                : losses.origins().get(0).ageAt(member.snapshot().month());
        Map<Integer, Scatter> ratios = new HashMap<>();
        for (LinkColumn column : LinkColumn.of(losses, grid, lastAge)) {
            Scatter scatter = Scatter.of(column.used(latest, List.of()));
            if (scatter.hasFactor()) {
                ratios.put(column.age(), scatter);
            }
        }
        if (!ratios.isEmpty()) {
            books.add(new Book(
                    member.name(), new Study(member.snapshot(), Assumptions.DEFAULT), losses, member.units(), ratios));
        }
    }

    private Sample sample(int age, ToDoubleBiFunction<Book, Scatter> figure) {
        Sample sample = new Sample();
        for (Book book : books) {
            Scatter ratios = book.ratios.get(age);
            if (ratios != null) {
                sample.add(figure.applyAsDouble(book, ratios), ratios.volume() * book.units);
            }
        }
        return sample;
    }

    /** Those that have a part in it. */
    Stream<String> members() {
        return factors.isEmpty() ? Stream.empty() : books.stream().map(Book::name);
    }

    Optional<BenchmarkBasis> make() {
        if (factors.isEmpty()) {
            return Optional.empty();
        }
        SortedMap<Integer, Double> centres =
                table(FACTOR, age -> Math.max(0.001, Math.min(1e6, sampleAt(age).centre())));
        Double tail = tail(bare(centres, null).endsTooSoon(grain.originMonths()));
        BenchmarkBasis bare = bare(centres, tail);
        BenchmarkPattern pattern = BenchmarkPattern.of(
                        new Benchmark(null, null, null, null, grain.originMonths(), bare, bare),
                        basis,
                        grain.originMonths())
                .orElseThrow();
        Map<String, Double> sizes = books.stream()
                .collect(toMap(Book::name, book -> Credibility.usualUltimate(book.losses, pattern::share)));
        return Optional.of(new BenchmarkBasis(
                centres,
                tail,
                new TreeMap<>(),
                table(DEVIATION, age -> Math.max(least(age), sampleAt(age).spread())),
                table(DEVIATION, age -> Math.max(least(age), noise(age, pattern, sizes))),
                bare.endsTooSoon(grain.originMonths()) ? null : lossRatio(pattern)));
    }

    private static BenchmarkBasis bare(SortedMap<Integer, Double> factors, @Nullable Double tail) {
        return new BenchmarkBasis(factors, tail, new TreeMap<>(), new TreeMap<>(), new TreeMap<>(), null);
    }

    private Sample sampleAt(int age) {
        return requireNonNull(factors.get(age));
    }

    private double least(int age) {
        return LEAST_SHARE * Math.abs(sampleAt(age).centre() - 1)
                + LEAST_A_YEAR * grain.grid().step() / 12;
    }

    /** Of the ratio of an average origin, in a typical book. Where no book has two ratios, the age before stands in. */
    private double noise(int age, BenchmarkPattern pattern, Map<String, Double> sizes) {
        double variance = sample(
                        age,
                        (book, ratios) -> ratios.squares()
                                / ratios.freedom()
                                / (requireNonNull(sizes.get(book.name)) * pattern.share(age)))
                .quantile(0.5);
        return Double.isNaN(variance) && age > factors.firstKey()
                ? noise(age - grain.grid().step(), pattern, sizes)
                : Math.sqrt(variance);
    }

    /** From the books that reach its last age, each by the tail of its default selection. Young books can only book one. */
    private @Nullable Double tail(boolean young) {
        int age = factors.lastKey() + grain.grid().step();
        double tail = sample(
                        factors.lastKey(),
                        (book, ratios) -> Selected.development(book.study, basis)
                                .optional()
                                .filter(own -> !young || own.tail().method() == TailMethod.BOOKED)
                                .flatMap(own -> own.pattern().toUltimate(age).optional())
                                .orElse(Double.NaN))
                .centre();
        return tail >= 0.001 && tail <= 1e6 ? rounded(tail, FACTOR) : null;
    }

    /** Each book's losses over the premium that they have used up. */
    private @Nullable Double lossRatio(BenchmarkPattern pattern) {
        Sample sample = new Sample();
        for (Book book : books) {
            double losses = 0;
            double usedUp = 0;
            for (Origin origin : book.losses.origins()) {
                double premium = book.study.premiums().of(origin).orElse(0);
                Series row = book.losses.row(origin);
                losses += premium > 0 ? row.latest() : 0;
                usedUp += Math.max(0, premium) * pattern.share(origin.ageAt(row.latestMonth()));
            }
            sample.add(losses / usedUp, usedUp * book.units);
        }
        double ratio = sample.centre();
        return ratio >= 0 && ratio <= 10 ? rounded(ratio, DEVIATION) : null;
    }

    /** By age, without the figures that cannot be measured. */
    private SortedMap<Integer, Double> table(MathContext digits, IntToDoubleFunction figure) {
        SortedMap<Integer, Double> table = new TreeMap<>();
        for (int age : factors.keySet()) {
            double value = figure.applyAsDouble(age);
            if (value <= 1e6) {
                table.put(age, rounded(value, digits));
            }
        }
        return table;
    }

    private static double rounded(double value, MathContext digits) {
        return new BigDecimal(value, digits).doubleValue();
    }
}
