package dev.reservewatch.formats.reading.stated;

import dev.reservewatch.formats.reading.spelling.Heading;
import dev.reservewatch.formats.reading.spelling.Role;
import org.jspecify.annotations.Nullable;

/**
 * A column of amounts, or a whole wide table.
 *
 * @param incremental as its words say, or null if they do not
 * @param sums whether it is added to the other columns of its measure
 */
public record AmountSource(Heading heading, @Nullable Boolean incremental, boolean sums) {
    public Role role() {
        return heading.role();
    }
}
