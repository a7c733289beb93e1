package dev.reservewatch.actuarial.reference;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;

/** The fifteen segments of examples/synthetic-book, with the problems that are planted in them. */
public final class SyntheticBook {
    private static final Map<String, Double> LINES = new TreeMap<>(
            Map.of("auto", 0.45, "liability", 0.27, "marine", 0.4, "property", 0.65, "workers-comp", 0.3));
    private static final Map<String, Synthetic.Trouble> TROUBLES = Map.of(
            "synthetic-auto-east", (measure, origin, year) -> measure == Measure.PAID && year == 2025 ? 1.4 : 1,
            "synthetic-liability-west",
                    (measure, origin, year) -> measure == Measure.BOOKED && year >= 2022 && origin > 2017 ? 0.78 : 1,
            "synthetic-workers-comp-east",
                    (measure, origin, year) -> measure == Measure.REPORTED && year >= 2023
                            ? Math.pow(1.13, (year - 2022) * (year - 2021) / 3.0)
                            : 1,
            "synthetic-marine-europe",
                    (measure, origin, year) -> measure == Measure.REPORTED && origin == 2023 && year == 2025 ? 2.6 : 1);

    private SyntheticBook() {}

    public static SortedMap<String, List<Cell>> segments() {
        Random random = new Random(7);
        SortedMap<String, List<Cell>> book = new TreeMap<>();
        LINES.forEach((line, speed) -> List.of("east", "west", "europe").forEach(entity -> {
            String name = "synthetic-" + line + "-" + entity;
            book.put(
                    name,
                    new Synthetic(2016, 10, 2e7 * (2 + random.nextInt(6)), speed, 0.06)
                            .cells(random, TROUBLES.getOrDefault(name, Synthetic.Trouble.NONE)));
        }));
        book.get("synthetic-property-west")
                .removeIf(cell -> cell.origin().equals(Origin.year(2024))
                        && cell.valuation().getYear() == 2025);
        book.get("synthetic-auto-europe").removeIf(cell -> cell.valuation().getYear() == 2025);
        return book;
    }
}
