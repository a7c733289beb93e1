package dev.reservewatch.actuarial.assumptions;

/**
 * Choices for Bornhuetter-Ferguson and Benktander.
 *
 * @param iterations of Benktander: 1 is Bornhuetter-Ferguson, and many approach chain ladder
 * @param chainLadderWhenFalling whether an origin whose factor to ultimate is 1 or less takes its chain ladder ultimate
 */
public record BfAssumptions(int iterations, boolean chainLadderWhenFalling) {
    public static final BfAssumptions DEFAULT = new BfAssumptions(2, false);

    public BfAssumptions {
        Checks.between("iterations", iterations, 1, 10_000);
    }
}
