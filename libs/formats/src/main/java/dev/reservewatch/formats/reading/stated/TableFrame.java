package dev.reservewatch.formats.reading.stated;

import dev.reservewatch.formats.Choice;
import dev.reservewatch.formats.Problem;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the rows of one table share.
 *
 * @param address of its header, which is its key under {@code tables} in a mapping
 * @param originMonths the grain that its origins' heading names, or 0
 * @param ageUnit the months in a unit of age that its heading names, or 0
 * @param valuation that its title gives
 */
public record TableFrame(
        String sheet,
        String address,
        int headerRow,
        String originColumn,
        int originMonths,
        int ageUnit,
        boolean wide,
        @Nullable LocalDate valuation) {
    /** How a message names one of its columns. */
    public String column(String heading) {
        String quoted = Problem.quote(heading);
        return quoted.substring(1, quoted.length() - 1) + (sheet.isEmpty() ? "" : " of sheet " + Problem.quote(sheet));
    }

    public Choice leavingOut() {
        return leavingOut(address);
    }

    public static Choice leavingOut(String address) {
        return new Choice(
                "Leave out the table at " + address, Map.of("tables", Map.of(address, Map.of("measure", "ignore"))));
    }
}
