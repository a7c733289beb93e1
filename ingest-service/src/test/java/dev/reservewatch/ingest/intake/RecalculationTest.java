package dev.reservewatch.ingest.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecalculationTest {
    private static final LocalDate END_2012 = LocalDate.of(2012, 12, 31);
    private static final String CLAIMS =
            "Segment,Claim,Date of Loss,As Of,Paid,Incurred\nmotor,A,2011-03-04,%d-12-31,100,400\n";

    private final MemoryService service = new MemoryService();

    @Test
    void theDatesAreAllOrOneOrThoseFromADate() {
        service.submit(3, "motor");
        service.submit(1, "marine");

        assertThat(places("motor", null, null)).containsExactly("motor 2011", "motor 2012", "motor 2013");
        assertThat(places(null, END_2012, null)).containsExactly("motor 2012");
        assertThat(places(null, null, END_2012)).containsExactly("motor 2012", "motor 2013");
    }

    @Test
    void aSegmentBringsTheLayersInForceAndALayerCanGoAlone() {
        service.assume("{segment: motor, effective: 2012-01-01, layers: {top: {attachment: 250, limit: 100}}}");
        service.submit(CLAIMS.formatted(2011));
        service.submit(CLAIMS.formatted(2012));

        assertThat(places("motor", null, null)).containsExactly("motor 2011", "motor 2012", "motor :: top 2012");
        assertThat(places("motor :: top", null, null)).containsExactly("motor :: top 2012");
    }

    @Test
    void layersThatCameWithAWithdrawnFirstFileStillCount() {
        service.assume("layers: {top: {attachment: 250, limit: 100}}");
        service.withdraw(service.submit(CLAIMS.formatted(2011)));
        service.submit(CLAIMS.formatted(2012));

        assertThat(places("motor", null, null)).containsExactly("motor 2012", "motor :: top 2012");
    }

    @Test
    void aScopeWithNoRunIsRefusedWithWhatThereIs() {
        assertThatThrownBy(() -> places(null, null, null)).hasMessageStartingWith("the book has no losses");
        service.submit(2, "motor");
        service.withdraw(service.submit(1, "marine"));

        assertThatThrownBy(() -> places("marine", null, null)).hasMessageStartingWith("there is no segment \"marine\"");
        assertThatThrownBy(() -> places("motor :: top", null, null)).hasMessageStartingWith("there is no segment");
        assertThatThrownBy(() -> places("motor", null, END_2012.plusDays(1)))
                .hasMessage(
                        "segment \"motor\" has no valuation on or after 2013-01-01; its first is 2011-12-31 and its latest is 2012-12-31");
        assertThatThrownBy(() -> places("motor", END_2012, END_2012)).hasMessageContaining("not both");
        assertThat(service.submissions.all).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({", Recalculation", "'', Recalculation", "New tails, Recalculation: New tails"})
    void theReasonAlwaysSaysWhatItIs(String given, String reason) {
        assertThat(Recalculation.reason(given)).isEqualTo(reason);
    }

    private List<String> places(String segment, LocalDate valuation, LocalDate from) {
        service.sent();
        service.recalculate(segment, valuation, from);
        return service.sent().stream()
                .flatMap(change -> change.recalculates().stream())
                .map(place -> place.segment() + " " + place.valuation().getYear())
                .toList();
    }
}
