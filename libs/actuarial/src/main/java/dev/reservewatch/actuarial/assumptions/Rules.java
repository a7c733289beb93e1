package dev.reservewatch.actuarial.assumptions;

/**
 * The rules that have changed from one engine to the next. Each is on by default, and turning one off gives the earlier
 * rule, by which stored runs are still read.
 *
 * @param tailByEvidence {@code auto} weighs several curves, and the prior row's case reserves; or else fits only a level
 * @param spansOfTime defaults count years; or else origins and periods, whatever their length
 * @param temperedSelection the default selection gives thin and odd ratios little weight, and needs evidence of recoveries
 * @param premiumFromHistory what an unfinished origin's premium means is read from its history; or else from its size
 * @param earnedReserve liabilities are reported for the earned part; or else for an unfinished origin's whole period
 * @param expectedForEmptyLayers an origin with nothing in a layer yet gets its expected losses; or else zero
 * @param checkedBootstrap the bootstrap declines where its model does not fit
 * @param exposureForPremium exposure stands in where a segment has no premium
 */
public record Rules(
        boolean tailByEvidence,
        boolean spansOfTime,
        boolean temperedSelection,
        boolean premiumFromHistory,
        boolean earnedReserve,
        boolean expectedForEmptyLayers,
        boolean checkedBootstrap,
        boolean exposureForPremium) {
    public static final Rules DEFAULT = new Rules(true, true, true, true, true, true, true, true);

    /** Those of engine 1. */
    public static final Rules FIRST = new Rules(false, false, false, false, false, false, false, false);
}
