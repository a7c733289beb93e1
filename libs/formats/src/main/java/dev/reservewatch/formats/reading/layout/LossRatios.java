package dev.reservewatch.formats.reading.layout;

import dev.reservewatch.formats.reading.grid.Row;
import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reading.spelling.Heading;
import dev.reservewatch.formats.reading.spelling.Role;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a triangle of loss ratios, beside each origin's premium, as losses. */
final class LossRatios {
    private static final Pattern RATIO = Pattern.compile("(-?\\d{1,4}(?:[.,]\\d{1,20})?) ?(%?)");

    /** A ratio with no percent sign that is above this is most likely a percentage. */
    private static final BigDecimal LARGEST = BigDecimal.valueOf(5);

    private static final Pattern OF_PREMIUM = Pattern.compile("(?i)(%|per ?cent(age)?) of( \\w+){0,3} premiums?");

    private LossRatios() {}

    /** The losses, if a title such as "Paid loss ratios" names them. */
    static Optional<Heading> measure(Heading title) {
        Role role = Heading.of(OF_PREMIUM.matcher(title.text()).replaceAll(" ")).measure();
        return (title.text().matches("(?is).*\\b(loss|claims?) ratios?\\b.*")
                                || OF_PREMIUM.matcher(title.text()).find())
                        && Set.of(Role.PAID, Role.REPORTED, Role.INCURRED, Role.BOOKED)
                                .contains(role)
                ? Optional.of(title.as(role))
                : Optional.empty();
    }

    /** Whether 45 is 45%: the title has a percent sign, and the first row has a figure that could be no fraction. */
    static boolean areInPoints(Heading title, Row first, Collection<Integer> columns) {
        return title.text().contains("%")
                && columns.stream().map(first::field).anyMatch(text -> text.matches("([6-9]|[1-9]\\d+)([.,]\\d+)?"));
    }

    /** Null for a cell with no figure, and for one whose fault has been reported. */
    static Amounts.@Nullable Amount amount(
            TableContext context, String segment, Row row, int column, int premiumColumn, boolean inPoints) {
        String text = row.field(column);
        if (Amounts.isAbsent(text)) {
            return null;
        }
        Matcher match = RATIO.matcher(text);
        BigDecimal ratio = match.matches()
                ? new BigDecimal(match.group(1).replace(',', '.'))
                        .movePointLeft(2 * match.group(2).length())
                : null;
        if (ratio != null && !text.endsWith("%") && inPoints) {
            ratio = ratio.movePointLeft(2);
        }
        Amounts.Amount premium = context.amount(segment, row, premiumColumn, () -> "premium");
        if (ratio == null
                || premium == null
                || (!text.endsWith("%") && ratio.abs().compareTo(LARGEST) > 0)) {
            context.log()
                    .problem(
                            row.number(),
                            null,
                            premium == null
                                    ? "loss ratios need their origin's premium"
                                    : "cell " + row.address(column) + " is not a loss ratio such as 45% or 0.45");
            return null;
        }
        BigDecimal losses = premium.value().multiply(ratio).round(MathContext.DECIMAL64);
        return new Amounts.Amount(
                losses.setScale(
                        Math.max(0, Math.min(8, losses.stripTrailingZeros().scale())), RoundingMode.HALF_EVEN),
                premium.open(),
                false);
    }
}
