package dev.reservewatch.actuarial.triangle;

import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Matcher;

/** The claims behind one row of a triangle: one origin period, or all origins up to a cut-off. */
public sealed interface Cohort permits Origin, AllPrior {

    /** Prior rows first, then origins, each oldest first. */
    Comparator<Cohort> ORDER = (one, other) -> Integer.compare(rank(one), rank(other));

    /** The last month of exposure, as counted by {@link Months}. */
    int lastMonth();

    /** The row's name in a table of results, where there is only one prior row. */
    String label();

    /** Reads what {@code toString} writes. */
    static Cohort parse(String text) {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        Matcher prior = AllPrior.SPELLING.matcher(lower);
        return prior.matches() ? new AllPrior(Origin.parse(prior.group(1)).lastMonth()) : Origin.parse(text);
    }

    private static int rank(Cohort cohort) {
        return cohort instanceof Origin origin ? origin.lastMonth() * 16 + origin.months() : cohort.lastMonth();
    }
}
