package dev.reservewatch.actuarial.selected;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.reference.CasDatabase;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class DefaultBlendTest {
    @Test
    void theDefaultSelectionAnswersEverywhereAndReadsOnlyTheOldestBooking() {
        CasDatabase.segments(1997).forEach((name, data) -> {
            Experience rebooked = Experience.of(data.cells().stream()
                    .map(cell -> cell.origin().equals(Origin.year(1988))
                            ? cell
                            : cell.restatedBy(Cell.of(cell.origin(), cell.valuation(), Measure.BOOKED, BigDecimal.TEN)))
                    .toList());
            Function<Experience, Line> total =
                    of -> Run.of(of, of.valuations().last(), Assumptions.DEFAULT, List.of(Methods.SELECTED))
                            .indications()
                            .get(0)
                            .total();

            assertThat(total.apply(data).ultimate())
                    .as(name)
                    .isNotNull()
                    .isEqualTo(total.apply(rebooked).ultimate());
        });
    }
}
