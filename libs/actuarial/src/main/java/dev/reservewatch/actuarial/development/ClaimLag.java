package dev.reservewatch.actuarial.development;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The share of a claim's cost that has emerged, by the time since it occurred. A pattern is this curve averaged over the
 * dates in an origin, so one curve gives the pattern for origins of any length. Averaged over the origins that it came
 * from, it gives their shares exactly: four quarters add up to the year.
 */
final class ClaimLag {

    private static final double STEEPEST = 200;

    /** A piece that bends less than this is a straight line, for which the formula would divide by zero. */
    private static final double STRAIGHT = 1e-4;

    /** The curve over one origin's length. It rises from its start by so much, most steeply at first if it bends. */
    private record Piece(double start, double rise, double bend) {

        /** The one between two values that has that mean. Where the pattern turns, none has, and it is level. */
        static Piece through(double start, double end, double mean) {
            double part = (mean - start) / (end - start);
            if (!(part > area(-STEEPEST, 1) && part < area(STEEPEST, 1))) {
                return new Piece(mean, 0, 0);
            }
            double bend = new BrentSolver(1e-13, 1e-13).solve(1000, b -> area(b, 1) - part, -STEEPEST, STEEPEST);
            return new Piece(start, end - start, bend);
        }

        double integral(double to) {
            return start * to + rise * area(bend, to);
        }

        /** Under a curve that goes from 0 to 1 as an exponential does. */
        private static double area(double bend, double to) {
            return Math.abs(bend) < STRAIGHT
                    ? to * to / 2
                    : (to + StrictMath.expm1(-bend * to) / bend) / -StrictMath.expm1(-bend);
        }
    }

    private final int months;
    private final List<Piece> pieces = new ArrayList<>();

    /** From the shares developed of origins of so many months, at each multiple of that age. */
    ClaimLag(double[] shares, int months) {
        this.months = months;
        double start = 0;
        for (int i = 0; i < shares.length; i++) {
            double end = between(shares[i], i + 1 < shares.length ? shares[i + 1] : 1);
            pieces.add(Piece.through(start, end, shares[i]));
            start = end;
        }
    }

    private static double between(double share, double next) {
        return share < 1 && next < 1 ? 1 - Math.sqrt((1 - share) * (1 - next)) : (share + next) / 2;
    }

    /** The share developed, at an age, of an origin of any length. */
    double share(int age, int originMonths) {
        double sum = 0;
        int from = Math.max(0, age - originMonths);
        while (from < age) {
            int index = from / months;
            int to = Math.min(age, (index + 1) * months);
            Piece piece = index < pieces.size() ? pieces.get(index) : new Piece(1, 0, 0);
            sum += piece.integral((double) to / months - index) - piece.integral((double) from / months - index);
            from = to;
        }
        return sum * months / originMonths;
    }
}
