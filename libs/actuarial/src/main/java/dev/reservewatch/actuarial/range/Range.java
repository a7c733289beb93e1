package dev.reservewatch.actuarial.range;

/** The distribution of an amount that is unpaid. */
public interface Range {

    /** The amount that has this chance of being enough. The level lies between 0 and 1. */
    double at(double level);

    /** The chance that an amount is enough. */
    double levelOf(double amount);
}
