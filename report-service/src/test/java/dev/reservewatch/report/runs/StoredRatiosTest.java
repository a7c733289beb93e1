package dev.reservewatch.report.runs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.reference.Synthetic;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.runs.RunInput;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StoredRatiosTest {
    @Test
    void aWorkingComesBackToTheLastBitAndOnlyAForeignRatioIsKeptAsANumber() {
        List<Cell> cells = new Synthetic(1960, 60, 1e6, 0.05, 0.3).cells(new Random(1), Synthetic.Trouble.NONE);
        Run run = new RunInput("x", LocalDate.of(2019, 12, 31), cells, List.of(), List.of()).run();
        String working = Json.write(run.working(method -> false)).replaceFirst("\"ratio\":[^,]+", "\"ratio\":7.25");

        String stored = StoredRatios.marked(working, cells);

        assertThat(stored.split("\"ratio\":\"/\"")).hasSize(2 * 59 * 60 / 2);
        assertThat(StoredRatios.restored(stored, cells)).isEqualTo(working);
    }
}
