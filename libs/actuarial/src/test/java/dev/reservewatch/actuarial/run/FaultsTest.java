package dev.reservewatch.actuarial.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.method.ChainLadder;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Experience;
import java.util.List;
import org.junit.jupiter.api.Test;

class FaultsTest {

    /** A method with a bug in its figures, or only in its working. */
    private record Broken(String name, boolean onlyInWorking) implements ReservingMethod {
        @Override
        public Outcome<Projection> project(Study study) {
            if (!onlyInWorking) {
                throw new ArithmeticException("planted");
            }
            return Outcome.of(Projection.of(study.snapshot(), cohort -> Outcome.of(Ultimate.of(7)), () -> {
                throw new ArithmeticException("planted");
            }));
        }

        @Override
        public Class<? extends Working> workingType() {
            return Working.class;
        }
    }

    @Test
    void aBugInOneMethodLeavesTheOthersTheirFiguresAndWorking() {
        Experience book = Sketch.paid("2010: 100 150", "2011: 200").experience();
        List<ReservingMethod> methods =
                List.of(new Broken("figures", false), new Broken("steps", true), new ChainLadder(Basis.PAID));

        Run run = Run.of(book, book.valuations().last(), Assumptions.of(Sketch.noTail()), methods);

        assertThat(run.indication("figures").total().declined()).isTrue();
        assertThat(run.indication("figures").total().note())
                .contains("A fault in Reservewatch stopped figures", "planted");
        assertThat(run.indication("steps").total().ultimate()).isEqualTo(14);
        assertThat(run.indication("paid-chain-ladder").total().ultimate()).isEqualTo(150 + 300);
        assertThat(run.working().methods()).containsOnlyKeys("paid-chain-ladder");
        assertThat(run.faults()).containsOnlyKeys("figures", "steps");
    }
}
