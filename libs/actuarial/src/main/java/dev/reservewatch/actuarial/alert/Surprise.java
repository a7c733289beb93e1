package dev.reservewatch.actuarial.alert;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.drift.ActualVersusExpected;
import dev.reservewatch.actuarial.stochastic.Volatility;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One valuation's movements on one basis, for the origins whose history gives them a range. */
record Surprise(Basis basis, List<Move> moves) {
    /** One origin's movement. */
    record Move(ActualVersusExpected.Row row, Volatility.Spread spread) {
        double leverage() {
            return row.difference() == 0 ? 1 : row.impact() / row.difference();
        }
    }

    static Optional<Surprise> of(Study study, Basis basis) {
        if (!(study.previous() instanceof Outcome.Made<Study> before)
                || !(Volatility.of(before.value(), basis) instanceof Outcome.Made<Volatility> volatility)) {
            return Optional.empty();
        }
        return ActualVersusExpected.of(before.value(), study.snapshot(), basis)
                .optional()
                .map(movements -> new Surprise(basis, moves(movements, volatility.value())))
                .filter(surprise -> !surprise.moves.isEmpty());
    }

    private static List<Move> moves(ActualVersusExpected movements, Volatility volatility) {
        List<Move> moves = new ArrayList<>();
        for (ActualVersusExpected.Row row : movements.origins()) {
            if (row.origin() instanceof Origin origin) {
                volatility
                        .of(row.opening(), origin.ageAt(row.fromMonth()), origin.ageAt(row.toMonth()), row.expected())
                        .ifPresent(spread -> moves.add(new Move(row, spread)));
            }
        }
        return moves;
    }

    double expected() {
        return moves.stream().mapToDouble(move -> move.row.expected()).sum();
    }

    double difference() {
        return moves.stream().mapToDouble(move -> move.row.difference()).sum();
    }

    double impact() {
        return moves.stream().mapToDouble(move -> move.row.impact()).sum();
    }

    Volatility.Spread spread() {
        return moves.stream().map(Move::spread).reduce(Volatility.Spread.NONE, Volatility.Spread::plus);
    }

    Volatility.Spread impactSpread() {
        return moves.stream()
                .map(move -> move.spread.times(move.leverage()))
                .reduce(Volatility.Spread.NONE, Volatility.Spread::plus);
    }

    /** Of a total this far out in its own direction. */
    double chance() {
        return spread().chance(difference());
    }

    /** How many origins went the way of the total. */
    long alike() {
        return moves.stream()
                .filter(move -> move.row.difference() * difference() > 0)
                .count();
    }
}
