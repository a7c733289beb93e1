package dev.reservewatch.actuarial.reference;

import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.regex.Pattern;

/** The invented books of one segment whose truth is known. */
public final class KnownBooks {
    private static final Pattern QUARTER = Pattern.compile("(?<=,)\\d{4}Q\\d(?=,)");

    private KnownBooks() {}

    /** A valuation may be written as its quarter. */
    public static Experience experience(String name) {
        String csv = Sources.text(Sources.ROOT.resolve("libs/actuarial/src/test/resources/books/" + name + ".csv"));
        return CanonicalCsv.experience(QUARTER.matcher(csv)
                .replaceAll(
                        quarter -> Months.lastDay(Origin.parse(quarter.group()).lastMonth())
                                .toString()));
    }
}
