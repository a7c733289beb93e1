package dev.reservewatch.formats.writing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CsvTest {
    @Test
    void aFieldAloneIsQuotedAsTheLibraryQuotesItInARow() throws IOException {
        String letters = "ab ,;\"'#=-\n\r\té";
        Random random = new Random(1);
        for (int i = 0; i < 2_000; i++) {
            String text = random.ints(random.nextInt(5), 0, letters.length())
                    .mapToObj(at -> letters.substring(at, at + 1))
                    .collect(joining());
            StringWriter row = new StringWriter();
            new Csv(row, List.of(text, "next")).flush();

            assertThat(Csv.quoted(text) + ",next\n").isEqualTo(row.toString());
        }
    }
}
