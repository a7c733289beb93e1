package dev.reservewatch.ingest.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.ingest.submission.Receipt;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummingTest {
    private static final String SUM = "{segment: all, sum: {of: [a, b]}}";

    private final MemoryService service = new MemoryService();

    @Test
    void aSumFollowsItsPartsAndWaitsForALateOne() {
        service.assume(SUM);
        service.submit(2, "a");
        assertThat(paid()).isEmpty();

        Receipt first = service.submit(1, "b");
        assertThat(paid()).containsExactly("2011-12-31 200");

        Receipt late = service.submit("segment,origin,valuation,paid\nb,2011,2012-12-31,150\n");
        assertThat(paid()).containsExactly("2011-12-31 200", "2012-12-31 250");

        service.withdraw(late);
        assertThat(paid()).containsExactly("2011-12-31 200");
        assertThat(first.segments()).isEqualTo(2);
    }

    @Test
    void withoutItsDefinitionItHasNoData() {
        service.submit(1, "a", "b");
        Receipt definition = service.assume(SUM);
        assertThat(paid()).hasSize(1);

        service.withdraw(definition);
        assertThat(paid()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '{segment: a, sum: {of: [b]}}' | takes no data of its own
            '{segment: all, sum: {of: [a, all]}}' | a part is no layer or sum
            '{segment: all, currency: EUR, sum: {of: [a, b]}}' | must have the currency
            '{segment: all, effective: 2012-12-31, sum: {of: [a]}}' | the same parts at every date
            '{sum: {of: [a]}}' | needs a segment
            '{margin: {amount: 5}}' | needs a segment
            """)
    void refusesByName(String assumptions, String cause) {
        service.submit(1, "a", "b");

        assertThatThrownBy(() -> service.assume(assumptions))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    /** Of the sum, as last published. The window is opened first. */
    private List<String> paid() {
        for (int i = 0; i < 5; i++) {
            service.parts.finish("a", "b", "all");
            service.dispatcher.releaseMore();
        }
        List<SegmentSubmitted> sent = service.sent().stream()
                .filter(change -> change.segment().equals("all"))
                .toList();
        return sent.get(sent.size() - 1).cells().stream()
                .map(cell -> cell.valuation() + " " + cell.amounts().get(Measure.PAID))
                .toList();
    }
}
