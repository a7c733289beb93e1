package dev.reservewatch.actuarial.range;

/**
 * Where a booked reserve stands in the range of the selected one.
 *
 * @param level the chance that it is enough
 * @param adverseChance that it runs off more than 10% adverse
 * @param shortfall the mean of what it falls short by, with nothing for the outcomes that it covers
 */
public record Adequacy(double level, double adverseChance, double shortfall) {

    private static final double ADVERSE = 0.1;

    public static Adequacy of(SmoothRange range, double booked) {
        return new Adequacy(range.levelOf(booked), 1 - range.levelOf(adverseFrom(booked)), range.shortfall(booked));
    }

    /** A run-off that costs more than this is adverse. */
    public static double adverseFrom(double booked) {
        return booked + ADVERSE * Math.abs(booked);
    }
}
