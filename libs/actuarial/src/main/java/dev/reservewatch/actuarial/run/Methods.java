package dev.reservewatch.actuarial.run;

import dev.reservewatch.actuarial.counts.BerquistSherman;
import dev.reservewatch.actuarial.counts.DevelopedFrequencySeverity;
import dev.reservewatch.actuarial.counts.DisposalRate;
import dev.reservewatch.actuarial.counts.TrendedFrequencySeverity;
import dev.reservewatch.actuarial.growth.Clark;
import dev.reservewatch.actuarial.incremental.Additive;
import dev.reservewatch.actuarial.incremental.CalendarTrend;
import dev.reservewatch.actuarial.incremental.Glm;
import dev.reservewatch.actuarial.incremental.Separation;
import dev.reservewatch.actuarial.layer.Difference;
import dev.reservewatch.actuarial.layer.ElfMethod;
import dev.reservewatch.actuarial.layer.FrequencySeverity;
import dev.reservewatch.actuarial.layer.IndividualClaim;
import dev.reservewatch.actuarial.layer.LayerBf;
import dev.reservewatch.actuarial.layer.LayerDevelopment;
import dev.reservewatch.actuarial.layer.LayerSimulation;
import dev.reservewatch.actuarial.layer.PintoGogol;
import dev.reservewatch.actuarial.mechanical.Booked;
import dev.reservewatch.actuarial.mechanical.MechanicalAverage;
import dev.reservewatch.actuarial.mechanical.UpdatedBf;
import dev.reservewatch.actuarial.method.Benktander;
import dev.reservewatch.actuarial.method.BornhuetterFerguson;
import dev.reservewatch.actuarial.method.CapeCod;
import dev.reservewatch.actuarial.method.ChainLadder;
import dev.reservewatch.actuarial.method.ExpectedLoss;
import dev.reservewatch.actuarial.paired.CaseFactor;
import dev.reservewatch.actuarial.paired.CaseOutstanding;
import dev.reservewatch.actuarial.paired.Munich;
import dev.reservewatch.actuarial.paired.PaidIncurredChain;
import dev.reservewatch.actuarial.relative.RelativeUnpaid;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.actuarial.stochastic.Bootstrap;
import dev.reservewatch.actuarial.stochastic.Mack;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.wholetriangle.WholeTriangle;
import dev.reservewatch.actuarial.wholetriangle.WholeTriangleBf;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every method, in the order of a run's results. */
public final class Methods {
    private static final List<ReservingMethod> SELECTABLE = Stream.of(
                    onBoth(ChainLadder::new),
                    onBoth(BornhuetterFerguson::new),
                    onBoth(Benktander::new),
                    onBoth(CapeCod::new),
                    Stream.of(new ExpectedLoss()),
                    onBoth(WholeTriangle::new),
                    onBoth(WholeTriangleBf::new),
                    onBoth(UpdatedBf::new),
                    Stream.of(new MechanicalAverage()),
                    IntStream.of(1, 2, 3, 4, 0).mapToObj(RelativeUnpaid::new),
                    onBoth(Mack::new),
                    onBoth(Bootstrap::new),
                    onBoth(Munich::new),
                    Stream.of(new PaidIncurredChain()),
                    onBoth(basis -> new Clark(basis, Clark.Form.LDF)),
                    onBoth(basis -> new Clark(basis, Clark.Form.CAPE_COD)),
                    onBoth(BerquistSherman::new),
                    Stream.of(new CaseOutstanding(), new CaseFactor()),
                    Stream.of(new DevelopedFrequencySeverity(), new TrendedFrequencySeverity(), new DisposalRate()),
                    onBoth(Glm::new),
                    onBoth(Additive::new),
                    onBoth(Separation::new),
                    onBoth(CalendarTrend::new),
                    Stream.of(new LayerDevelopment(), new PintoGogol()),
                    Stream.of(new ElfMethod(), new FrequencySeverity(), new Difference())
                            .flatMap(method -> Stream.of(method, new LayerBf(method))),
                    Stream.of(new IndividualClaim(), new LayerSimulation()),
                    Stream.of(new Booked()))
            .<ReservingMethod>flatMap(methods -> methods)
            .toList();
    public static final ReservingMethod SELECTED = new Selected(SELECTABLE);
    private static final List<ReservingMethod> ALL =
            Stream.concat(SELECTABLE.stream(), Stream.of(SELECTED)).toList();

    private Methods() {}

    private static Stream<ReservingMethod> onBoth(Function<Basis, ReservingMethod> method) {
        return Stream.of(Basis.values()).map(method);
    }

    public static List<ReservingMethod> all() {
        return ALL;
    }

    /** Those that a run includes unless it names its own. */
    public static List<ReservingMethod> wanted(Study study) {
        List<String> named = study.assumptions().methods();
        return ALL.stream()
                .filter(method -> method.isWanted(study) || (!named.isEmpty() && named.contains(method.name())))
                .toList();
    }

    public static List<String> names() {
        return ALL.stream().map(ReservingMethod::name).toList();
    }

    public static Optional<ReservingMethod> named(String name) {
        return ALL.stream().filter(method -> method.name().equals(name)).findFirst();
    }
}
