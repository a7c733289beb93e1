package dev.reservewatch.actuarial.tail;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.triangle.Months;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Sets aside a movement that stands far from all the others, such as one release, so that it cannot bend the tail. */
record OddMovements(CurveFitter fitter, List<Movement> setAside) {
    private static final int MOST = 2;
    private static final int LEAST_LEFT = 7;

    /** In standard deviations of the other movements about the curve through them. */
    private static final double FAR = 6;

    static OddMovements of(List<Movement> movements, int tailAge, int originMonths) {
        CurveFitter fitter = new CurveFitter(movements, tailAge, originMonths);
        List<Movement> setAside = new ArrayList<>();
        while (setAside.size() < MOST && fitter.movements().size() > LEAST_LEFT) {
            int worst = worst(fitter, plainFit(fitter));
            List<Movement> others = new ArrayList<>(fitter.movements());
            Movement suspect = others.remove(worst);
            CurveFitter without = new CurveFitter(others, tailAge, originMonths);
            if (!isFar(suspect, fitter.weight(worst), without)) {
                break;
            }
            setAside.add(suspect);
            fitter = without;
        }
        return new OddMovements(fitter, setAside);
    }

    /** A row that stands at another level than the triangle is not odd for that. */
    private static Fit plainFit(CurveFitter fitter) {
        long ofRow = fitter.movements().stream().filter(Movement::ofRow).count();
        return ofRow >= 3 && fitter.movements().size() - ofRow >= 3
                ? fitter.rowApart(fitter.exponential().remaining())
                : fitter.exponential();
    }

    private static int worst(CurveFitter fitter, Fit fit) {
        return IntStream.range(0, fitter.movements().size())
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.sqrt(fitter.weight(i))
                        * Math.abs(fitter.movements().get(i).actual()
                                - fit.fitted().get(i))))
                .orElseThrow();
    }

    /** It must also be off by as much as was expected, since smooth data makes any difference look far. */
    private static boolean isFar(Movement suspect, double weight, CurveFitter others) {
        Fit fit = plainFit(others);
        double expected = Fit.sum(suspect.sizes(), suspect.ofRow() ? fit.ofRow() : fit.remaining());
        double difference = Math.abs(suspect.actual() - expected);
        double variance =
                fit.misfit() / (others.movements().size() - fit.curve().parameters());
        return difference > Math.abs(expected) && weight * difference * difference > FAR * FAR * variance;
    }

    List<Note> notes() {
        return setAside.stream()
                .map(odd -> Note.cap((odd.ofRow() ? "The prior row's movement of " : "A late movement of ")
                        + Numbers.rounded(odd.actual(), 0) + " in the year to " + Months.lastDay(odd.toMonth())
                        + " stands far from the others, and is left out of the tail's fit."))
                .toList();
    }
}
