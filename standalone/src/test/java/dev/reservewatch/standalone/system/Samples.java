package dev.reservewatch.standalone.system;

import static java.util.stream.Collectors.joining;

import dev.reservewatch.actuarial.reference.Synthetic;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.formats.reference.Fixtures;
import dev.reservewatch.formats.writing.CellCsv;
import dev.reservewatch.standalone.Cli;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Tables to submit, none of which names its segment. */
public final class Samples {
    static final String HEADER = "origin,valuation,paid,reported,premium\n";
    public static final String THREE_YEARS = HEADER + """
            2011,2011-12-31,100,180,400
            2011,2012-12-31,200,240,400
            2011,2013-12-31,250,260,400
            2012,2012-12-31,110,190,420
            2012,2013-12-31,220,270,420
            2013,2013-12-31,120,200,440
            """;

    private Samples() {}

    /** An example's data, as one table for each valuation. */
    static List<String> diagonals(String example) {
        return diagonals(Fixtures.exampleData(example).cells());
    }

    static List<String> diagonals(List<Cell> all) {
        return all.stream()
                .collect(Collectors.groupingBy(Cell::valuation, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(cells -> CellCsv.of(Map.of("x", cells)).replaceAll("(?m)^(segment|x),", ""))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** What {@code analyze --all-valuations} makes of the tables. */
    public static List<Map<String, String>> analyzed(String segment, String assumptions, List<String> tables)
            throws IOException {
        Path folder = Files.createTempDirectory(Fixtures.ROOT.resolve("standalone/target"), "analyze");
        List<Object> command = new ArrayList<>(List.of(
                "analyze",
                "--all-valuations",
                "--format=csv",
                "--segment",
                segment,
                "--assumptions",
                Files.writeString(folder.resolve("assumptions.yaml"), assumptions)));
        for (String table : tables) {
            command.add(Files.writeString(folder.resolve(command.size() + ".csv"), table));
        }
        return Fixtures.csv(Cli.output(command.toArray()));
    }

    /** Monthly origins from 2001, each of which pays 10 a month, valued at every month's end. */
    static String monthly(int months) {
        StringBuilder table = new StringBuilder("origin,valuation,paid\n");
        YearMonth first = YearMonth.of(2001, 1);
        for (int origin = 0; origin < months; origin++) {
            for (int age = 0; origin + age < months; age++) {
                table.append("%s,%s,%d\n"
                        .formatted(
                                first.plusMonths(origin),
                                first.plusMonths(origin + age).atEndOfMonth(),
                                10 * (age + 1)));
            }
        }
        return table.toString();
    }

    /** So many segments of ten by ten, with four measures. */
    static String book(int segments) {
        String rows = CellCsv.of(
                Map.of("NAME", new Synthetic(2001, 10, 1e7, 0.4, 0.08).cells(new Random(1), Synthetic.Trouble.NONE)));
        int header = rows.indexOf('\n') + 1;
        return IntStream.range(0, segments)
                .mapToObj(i -> rows.substring(header).replace("NAME", "book-" + i))
                .collect(joining("", rows.substring(0, header), ""));
    }

    /** Monthly origins from 1981, valued at every month's end, with noise in every amount. */
    static String noisyMonthly(int months) {
        StringBuilder table = new StringBuilder(HEADER);
        Random random = new Random(months);
        YearMonth first = YearMonth.of(1981, 1);
        for (int origin = 0; origin < months; origin++) {
            double unpaid = 1e6 * (1 + 0.1 * random.nextGaussian());
            double paid = 0;
            for (int month = origin; month < months; month++) {
                paid += 0.04 * unpaid * (1 + 0.2 * random.nextGaussian());
                unpaid *= 0.96;
                table.append("%s,%s,%d,%d,1500000\n"
                        .formatted(
                                first.plusMonths(origin),
                                first.plusMonths(month).atEndOfMonth(),
                                Math.round(paid),
                                Math.round(paid + 0.7 * unpaid * (1 + 0.05 * random.nextGaussian()))));
            }
        }
        return table.toString();
    }

    /** A table of text as a workbook of one sheet. */
    static byte[] workbook(String table) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Samples", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Losses");
            int row = 0;
            for (String line : table.lines().toList()) {
                String[] fields = line.split(",", -1);
                for (int column = 0; column < fields.length; column++) {
                    sheet.inlineString(row, column, fields[column]);
                }
                if (++row % 10_000 == 0) {
                    sheet.flush();
                }
            }
        }
        return bytes.toByteArray();
    }
}
