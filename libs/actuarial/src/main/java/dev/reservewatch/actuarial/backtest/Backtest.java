package dev.reservewatch.actuarial.backtest;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.mechanical.Booked;
import dev.reservewatch.actuarial.run.Faults;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.run.UnfinishedOrigin;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Experience;
import java.util.List;

/** Refits one segment at a past valuation. */
public record Backtest(Study past, Emergence emergence) {
    /** The experience includes what came after the study's date. */
    public static Outcome<Backtest> of(Experience experience, Study past) {
        return new Faults()
                .guard("its backtest", () -> Emergence.of(experience, past))
                .map(emergence -> new Backtest(past, emergence));
    }

    /** With no methods named, those of an ordinary run. Booked is not scored while an origin is under way, as it lacks the months to come. */
    public List<Trial> trials(String segment, List<ReservingMethod> methods) {
        return Run.of(past, methods.isEmpty() ? Methods.wanted(past) : methods).indications().stream()
                .filter(indication -> !indication.method().equals(Booked.NAME)
                        || UnfinishedOrigin.of(past.snapshot()).isEmpty())
                .map(indication -> new Trial(
                        segment,
                        past.snapshot().valuation(),
                        indication.method(),
                        Numbers.orNull(emergence.estimate(indication)),
                        emergence.actual()))
                .toList();
    }
}
