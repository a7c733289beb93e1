package dev.reservewatch.standalone.system;

import dev.reservewatch.actuarial.reference.Synthetic;
import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** From a click on a link ratio to the page painted with its new unpaid, as the browser times it. */
class ReviewBenchmark extends InBrowser {
    private static final String CLICK = """
            async (name) => {
              const review = document.querySelector('#review');
              const start = performance.now();
              document.getElementsByName(name)[0].click();
              await new Promise((done) => new MutationObserver(() => review.ariaBusy === 'false' && done()).observe(review, { attributes: true }));
              await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
              return (performance.now() - start) / 1000;
            }""";

    ReviewBenchmark() {
        super(new Instance("benchmark", "demo").byLauncher("-Xmx1536m"));
    }

    @AfterAll
    void stop() throws IOException {
        system.close();
    }

    @Test
    void aChangeShowsItsEffect() throws IOException {
        system.start();
        Samples.diagonals(new Synthetic(2001, 10, 1e6, 0.4, 0.08).cells(new Random(1), Synthetic.Trouble.NONE))
                .forEach(diagonal -> system.http().submit("annual", diagonal));
        system.http().submit("monthly", Samples.monthly(120));

        clicks("10 x 10", "annual", "Leave out 2003 at 12", 40);
        clicks("10 x 10 with a prior row", "all-prior-medium", "Leave out diagonal", 40);
        clicks("120 x 120", "monthly", "Leave out 2003-01 at 12", 10);
    }

    private void clicks(String size, String segment, String ratio, int count) {
        page.navigate("/review?name=" + segment);
        named(ratio).first().waitFor();
        Timings.report(
                "a click in the review of " + size,
                IntStream.range(0, count)
                        .mapToDouble(i -> {
                            page.waitForTimeout(500);
                            return ((Number) page.evaluate(CLICK, ratio)).doubleValue();
                        })
                        .toArray());
    }
}
