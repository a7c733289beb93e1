package dev.reservewatch.actuarial.run;

import dev.reservewatch.actuarial.method.BornhuetterFerguson;
import dev.reservewatch.actuarial.method.ChainLadder;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.triangle.Basis;
import java.util.List;
import java.util.Optional;

/** Every method that a run includes, in the order of its results. */
public final class Methods {
    private static final List<ReservingMethod> ALL = List.of(
            new ChainLadder(Basis.PAID),
            new ChainLadder(Basis.REPORTED),
            new BornhuetterFerguson(Basis.PAID),
            new BornhuetterFerguson(Basis.REPORTED));

    private Methods() {}

    public static List<ReservingMethod> all() {
        return ALL;
    }

    public static List<String> names() {
        return ALL.stream().map(ReservingMethod::name).toList();
    }

    public static Optional<ReservingMethod> named(String name) {
        return ALL.stream().filter(method -> method.name().equals(name)).findFirst();
    }
}
