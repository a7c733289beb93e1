package dev.reservewatch.actuarial.reference;

import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;

/** Holds a case against a paper's figures. */
public final class Printed {
    /** Finds one of the paper's figures in our results. An absent age is zero. */
    public interface Figures {
        double figure(String quantity, String origin, int age);
    }

    private Printed() {}

    /** Returns how many figures were checked. */
    public static int check(String name, Figures ours, String... files) {
        SoftAssertions softly = new SoftAssertions();
        List<Map<String, String>> rows = Stream.of(files)
                .flatMap(file -> Sources.csv(Sources.paper(file)).stream())
                .filter(row -> row.get("case").equals(name))
                .toList();
        for (Map<String, String> row : rows) {
            int age = row.get("age").isEmpty() ? 0 : Integer.parseInt(row.get("age"));
            softly.assertThat(ours.figure(row.get("quantity"), row.get("origin"), age))
                    .as("%s", row)
                    .isCloseTo(
                            Double.parseDouble(row.getOrDefault("printed", row.get("value"))),
                            within(Double.parseDouble(row.getOrDefault("tolerance", "0.000001"))));
        }
        softly.assertAll();
        return rows.size();
    }
}
