package dev.reservewatch.formats.runs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.formats.json.Json;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResultsNotesTest {
    @Test
    void notesKeepTheirKindsThroughJson() {
        List<Note> notes = List.of(Note.remark("Overridden: \uD83D\uDD25 at the depot."), Note.cap("Held. Twice."));
        Indication indication = new Indication(
                "selected",
                List.of(
                        Line.of("2010", 1.0, null, 2.0, null, List.of()),
                        Line.of("total", 1.0, null, 2.0, null, notes)));

        Results read = Json.read(Json.write(Results.of(List.of(indication))), Results.class);

        assertThat(read.notes()).containsExactly("", indication.total().note());
        assertThat(read.indications().get(0).lines()).extracting(Line::notes).containsExactly(List.of(), notes);
    }

    @Test
    void resultsStoredWithNoKindsStillOpen() {
        String stored = """
                {"rows":[{"origin":"total","paid":1.0}],"notes":["Held.","There is no premium."],"methods":[\
                {"method":"selected","ultimates":[2.0],"notes":[0]},\
                {"method":"paid-bf","ultimates":[null],"notes":[1]}]}""";

        Results read = Json.read(stored, Results.class);

        assertThat(read.indications())
                .flatExtracting(indication -> indication.total().notes())
                .containsExactly(Note.remark("Held."), Note.refusal("There is no premium."));
        assertThat(Json.write(read)).isEqualTo(stored);
    }
}
