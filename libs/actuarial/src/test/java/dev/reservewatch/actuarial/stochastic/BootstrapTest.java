package dev.reservewatch.actuarial.stochastic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.reference.CanonicalCsv;
import dev.reservewatch.actuarial.reference.CasDatabase;
import dev.reservewatch.actuarial.reference.Settings;
import dev.reservewatch.actuarial.reference.Sources;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Experience;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;

/** The bootstrap answers where its model fits, and says why not where it does not. */
class BootstrapTest {
    private static final Path BOOKS = Sources.ROOT.resolve("libs/actuarial/src/test/resources/books");
    private static final Assumptions QUICK = Settings.of("bootstrap: {trials: 1000}");

    @Test
    void aDormantBookDeclines() {
        Run run = run(book("bootstrap-crash.csv"), Basis.PAID);

        assertThat(run.faults()).isEmpty();
        assertThat(run.indication("paid-bootstrap").total().declined()).isTrue();
    }

    @Test
    void movementsWhereNoneAreExpectedAreRefused() {
        Line total = run(book("bootstrap-reported.csv"), Basis.REPORTED)
                .indication("reported-bootstrap")
                .total();

        assertThat(total.declined()).isTrue();
        assertThat(total.note()).contains("where almost none is expected");
    }

    @Test
    void aColumnThatCouldBeDrawnNearZeroIsRefused() {
        Experience book = Sketch.paid("2010: 1 100 300 310", "2011: 2 250 280", "2012: 1 60", "2013: 3")
                .experience();

        assertThat(run(book, Basis.PAID).indication("paid-bootstrap").total().note())
                .contains("at 12 months are too small");
    }

    @Test
    void onTheCasBookNoErrorIsTenTimesMacks() {
        SortedMap<String, Experience> segments = CasDatabase.segments(1997);
        for (Basis basis : Basis.values()) {
            int answered = 0;
            for (Map.Entry<String, Experience> segment : segments.entrySet()) {
                Run run = run(segment.getValue(), basis);
                Double error = run.indications().get(0).total().stdError();
                Double macks = run.indications().get(1).total().stdError();
                assertThat(run.faults()).as(segment.getKey()).isEmpty();
                if (error != null && macks != null) {
                    assertThat(error).as(segment.getKey()).isLessThanOrEqualTo(10 * macks + 1e-6);
                    answered++;
                }
            }
            System.out.printf("The %s bootstrap answers for %d segments%n", basis.label(), answered);
            assertThat(answered).isGreaterThan(100);
        }
    }

    private static Experience book(String file) {
        return CanonicalCsv.experience(Sources.text(BOOKS.resolve(file)));
    }

    private static Run run(Experience book, Basis basis) {
        return Run.of(book, book.valuations().last(), QUICK, List.of(new Bootstrap(basis), new Mack(basis)));
    }
}
