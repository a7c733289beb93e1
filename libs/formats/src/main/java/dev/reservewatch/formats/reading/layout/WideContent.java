package dev.reservewatch.formats.reading.layout;

import dev.reservewatch.formats.reading.spelling.Heading;
import dev.reservewatch.formats.reading.spelling.Role;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a triangle's titles say that its cells hold.
 *
 * @param measure null if each row names its own, or if it is passed over
 * @param lossRatios whether the cells are ratios to a column of premium
 * @param passedOver why, if it is
 */
record WideContent(
        @Nullable Heading measure,
        boolean lossRatios,
        @Nullable String passedOver) {
    static final String RATIOS = "its table holds ratios";

    static WideContent of(TableContext context, Columns columns, Titles titles, Heading origins) {
        boolean first = context.scan().tableCount() == 0;
        if (!first && titles.callProjected() && context.givenMeasure().isEmpty()) {
            return passedOver("its table holds projections");
        }
        if (titles.callRecoveries()
                && context.givenMeasure().isEmpty()
                && context.mapping().measure() == null) {
            context.log()
                    .warning("The table at " + context.address()
                            + " holds recoveries, which are not taken off the losses.");
            return passedOver("its table holds recoveries");
        }
        if (columns.has(Role.FIELD)) {
            return new WideContent(null, false, null);
        }
        Heading titled = context.measure(titles).orElseThrow(context::noMeasure);
        Optional<Heading> losses = LossRatios.measure(titled).filter(found -> first && columns.has(Role.PREMIUM));
        if (losses.isPresent()) {
            context.log().decision("The cells are loss ratios, and are multiplied by the premium.");
            return new WideContent(losses.get(), true, null);
        }
        if (titled.role() == Role.IGNORE) {
            context.scan()
                    .unlessOthers(context.refusal(
                            "the table's cells are ratios; send the amounts, or loss ratios with a column of premium"));
            return passedOver(RATIOS);
        }
        boolean scheduleP = origins.text().matches("(?is)years in which.*")
                || titled.text().matches("(?is).*(section ?2|direct and assumed).*");
        return scheduleP && titled.role() == Role.OPEN_COUNT
                ? passedOver("its open claims cannot be set against those closed with payment")
                : new WideContent(titled, false, null);
    }

    static WideContent passedOver(String why) {
        return new WideContent(null, false, why);
    }
}
