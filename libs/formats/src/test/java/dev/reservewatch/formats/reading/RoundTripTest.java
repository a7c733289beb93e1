package dev.reservewatch.formats.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.reading.options.Mapping;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Whatever way a triangle is written, it comes back as it was or is refused. */
class RoundTripTest {
    private static final int FILES = 1_500;

    @Test
    void aRandomFileGivesItsOwnCellsOrOffersAChoiceThatDoes() throws IOException {
        int unaided = 0;
        for (int seed = 0; seed < FILES; seed++) {
            RandomFiles written = new RandomFiles(new Random(seed * 7919L));
            byte[] file = written.file();
            try {
                assertThat(cells(file, "", written)).as("seed %d", seed).isEqualTo(written.cells());
                unaided++;
            } catch (BadInputException refusal) {
                assertThat(refusal.problems().get(0).choices())
                        .as("seed %d: %s", seed, refusal.getMessage())
                        .anySatisfy(choice -> assertThat(cells(file, Json.write(choice.mapping()), written))
                                .isEqualTo(written.cells()));
            }
        }
        assertThat(unaided).as("nine files in ten need no question").isGreaterThanOrEqualTo(FILES * 9 / 10);
    }

    private static List<String> cells(byte[] file, String mapping, RandomFiles written) {
        return TableReader.read(file, Mapping.of(mapping, written.answers()), "x").segments().values().stream()
                .flatMap(List::stream)
                .map(RandomFiles::describe)
                .toList();
    }
}
