package dev.reservewatch.actuarial.backtest;

import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.List;

/** The rule by which Horowitz picks the segments for his Table 6, apart from their size. */
public final class HorowitzScreen {
    private static final double LEAST_CASE_RESERVE = 25;

    private HorowitzScreen() {}

    /** Positive premiums, no negative payments in the last year, and case reserves on both sides of every ratio. */
    public static boolean admits(Snapshot snapshot) {
        List<Origin> origins = snapshot.origins();
        for (int i = 0; i < origins.size(); i++) {
            Origin origin = origins.get(i);
            int age = origin.ageAt(snapshot.month());
            boolean newest = i == origins.size() - 1;
            boolean sound = snapshot.triangle(Measure.PREMIUM).latest(origin).orElse(0) > 0
                    && at(snapshot, Basis.PAID, origin, age)
                            >= (newest ? 0 : at(snapshot, Basis.PAID, origin, age - 12))
                    && (i == 0 || hasCaseReserve(snapshot, origin, age))
                    && (newest || hasCaseReserve(snapshot, origin, age - 12));
            if (!sound) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasCaseReserve(Snapshot snapshot, Origin origin, int age) {
        return at(snapshot, Basis.REPORTED, origin, age) - at(snapshot, Basis.PAID, origin, age) >= LEAST_CASE_RESERVE;
    }

    private static double at(Snapshot snapshot, Basis basis, Origin origin, int age) {
        return snapshot.triangle(basis).atAge(origin, age).orElse(Double.NaN);
    }
}
