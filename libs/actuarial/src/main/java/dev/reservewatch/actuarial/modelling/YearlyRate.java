package dev.reservewatch.actuarial.modelling;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import java.util.List;
import java.util.Optional;

/** A trend or a rate of inflation, with what a reader should know of where it came from. */
public record YearlyRate(double rate, List<Note> notes) {
    private static final double LEAST = -0.15;
    private static final double MOST = 0.25;

    public static YearlyRate given(double rate) {
        return new YearlyRate(rate, List.of());
    }

    /**
     * As the data show it, within the bounds of what could last.
     *
     * @param subject such as "The trend of severity"
     * @param key by which the assumptions can give it
     */
    public static YearlyRate measured(Optional<PooledTrend> trend, String subject, String key) {
        String remedy = ": set " + key + ".";
        if (trend.isEmpty()) {
            return new YearlyRate(
                    0, List.of(Note.fallback(subject + " cannot be measured, and is taken as none" + remedy)));
        }
        double measured = trend.get().growth();
        double held = Math.max(LEAST, Math.min(MOST, measured));
        String said = subject + " is measured as " + Numbers.percent(measured) + " a year";
        return new YearlyRate(
                held,
                List.of(
                        held == measured
                                ? Note.guess(said + remedy)
                                : Note.cap(said + ", and held at " + Numbers.percent(held) + remedy)));
    }

    /** What one grows to. */
    public double over(double years) {
        return StrictMath.pow(1 + rate, years);
    }
}
