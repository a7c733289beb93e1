package dev.reservewatch.formats.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes one random triangle of paid losses in a random layout, language, spelling and format. */
final class RandomFiles {
    private static final List<List<String>> WORDS = List.of(
            List.of(
                    "Accident Year",
                    "Development",
                    "Valuation Date",
                    "Cumulative paid",
                    "Paid (non-cumulative)",
                    "Total"),
            List.of("AY", "Lag", "As Of", "Paid Loss", "Incremental payments", "Totals"),
            List.of(
                    "Année de survenance",
                    "Développement",
                    "Date d'inventaire",
                    "Paiements cumulés",
                    "Paiements non cumulés",
                    "Total"),
            List.of("Anfalljahr", "Abwicklung", "Stichtag", "Zahlungen kumuliert", "Zahlungen inkrementell", "Summe"),
            List.of(
                    "Año de ocurrencia",
                    "Desarrollo",
                    "Fecha de corte",
                    "Pagos acumulados",
                    "Pagos incrementales",
                    "Suma"));

    private final Random random;
    private final int size;
    private final int months;
    private final int firstMonth;
    private final BigDecimal[][] paid;
    private final List<String> words;
    private final boolean incremental;
    private final int timeStyle;
    private final int originStyle;

    RandomFiles(Random random) {
        this.random = random;
        this.size = 3 + random.nextInt(8);
        this.months = pick(12, 12, 6, 3);
        this.firstMonth = (1995 + random.nextInt(20)) * 12;
        this.words = WORDS.get(random.nextInt(WORDS.size()));
        this.incremental = random.nextInt(3) == 0;
        this.timeStyle = random.nextInt(8);
        this.originStyle = random.nextInt(4);
        this.paid = new BigDecimal[size][];
        double scale = pick(50, 900, 2_000, 3_000_000);
        int decimals = pick(0, 0, 2, 3);
        for (int origin = 0; origin < size; origin++) {
            paid[origin] = new BigDecimal[size - origin];
            double sum = 0;
            for (int age = 0; age < size - origin; age++) {
                sum += scale * (0.2 + random.nextDouble()) / (age + 1);
                paid[origin][age] = BigDecimal.valueOf(sum).setScale(decimals, RoundingMode.HALF_UP);
            }
        }
    }

    /** Each as its origin, its valuation and its amount. */
    List<String> cells() {
        List<String> cells = new ArrayList<>();
        for (int origin = 0; origin < size; origin++) {
            for (int age = 0; age < size - origin; age++) {
                cells.add(describe(Cell.of(period(origin), end(origin + age), Measure.PAID, paid[origin][age])));
            }
        }
        return cells;
    }

    static String describe(Cell cell) {
        return cell.origin() + " " + cell.valuation() + " "
                + cell.amounts().entrySet().stream()
                        .map(amount -> amount.getKey() + "="
                                + amount.getValue().stripTrailingZeros().toPlainString())
                        .toList();
    }

    /** What a user would answer if asked. */
    Map<String, String> answers() {
        return originStyle == 3
                ? Map.of(
                        "valuation",
                        end(size - 1).toString(),
                        "grain",
                        months == 12 ? "years" : months == 6 ? "halves" : "quarters")
                : Map.of();
    }

    byte[] file() throws IOException {
        List<List<Object>> rows = switch (random.nextInt(3)) {
            case 0 -> longTable();
            case 1 -> wide(false);
            default -> wide(originStyle != 3);
        };
        return switch (random.nextInt(5)) {
            case 0 -> text(rows, ",", pick(Locale.ROOT, Locale.US));
            case 1 -> text(rows, ";", pick(Locale.GERMANY, Locale.FRANCE));
            // In English between tabs, 1,234 is thousands by convention.
            case 2 ->
                text(
                        rows,
                        "\t",
                        WORDS.indexOf(words) < 2
                                ? pick(Locale.ROOT, Locale.US)
                                : pick(Locale.US, Locale.FRANCE, Locale.GERMANY));
            case 3 -> xlsx(rows);
            default -> xls(rows);
        };
    }

    private List<List<Object>> longTable() {
        List<List<Object>> rows = new ArrayList<>();
        for (int origin = 0; origin < size; origin++) {
            for (int age = 0; age < size - origin; age++) {
                rows.add(List.of(origin(origin), byAge() ? age(age) : valuation(origin + age), amount(origin, age)));
            }
        }
        if (originStyle != 3) {
            Collections.shuffle(rows, random);
        }
        rows.add(0, List.of(originHeading(), words.get(byAge() ? 1 : 2), measure()));
        return rows;
    }

    private List<List<Object>> wide(boolean transposed) {
        Object padding = pick("", "", "NaN", "#N/A", "XXX", "NA");
        Object[][] grid = new Object[size + 1][size + 1];
        for (int i = 0; i < size; i++) {
            grid[0][i + 1] = byAge() ? age(i) : valuation(i);
            Arrays.fill(grid[i + 1], padding);
            grid[i + 1][0] = origin(i);
            for (int age = 0; age < size - i; age++) {
                grid[i + 1][1 + age + (byAge() ? 0 : i)] = amount(i, age);
            }
        }
        grid[0][0] = transposed ? words.get(byAge() ? 1 : 2) : originHeading();
        List<List<Object>> rows = new ArrayList<>(List.of(List.of(measure())));
        IntStream.rangeClosed(0, size)
                .forEach(row -> rows.add(IntStream.rangeClosed(0, size)
                        .mapToObj(column -> transposed ? grid[column][row] : grid[row][column])
                        .toList()));
        if (random.nextBoolean()) {
            rows.add(List.of(words.get(5), paid[0][0]));
        }
        return rows;
    }

    private String measure() {
        return words.get(incremental ? 4 : 3);
    }

    private String originHeading() {
        return months == 12 ? words.get(0) : "origin";
    }

    private boolean byAge() {
        return timeStyle < 4;
    }

    private BigDecimal amount(int origin, int age) {
        return incremental && age > 0 ? paid[origin][age].subtract(paid[origin][age - 1]) : paid[origin][age];
    }

    private Object origin(int index) {
        return switch (originStyle) {
            case 0 -> period(index).label();
            case 1 -> period(index).label().replace("H", "-S").replace("Q", " Q");
            case 2 -> Months.lastDay(period(index).firstMonth()).withDayOfMonth(1);
            default -> String.valueOf(index + 1);
        };
    }

    private Object age(int age) {
        return switch (timeStyle) {
            case 0 -> String.valueOf(age);
            case 1 -> String.valueOf(age + 1);
            case 2 -> String.valueOf((age + 1) * months);
            default -> (age + 1) * months + " months";
        };
    }

    private Object valuation(int index) {
        return switch (timeStyle) {
            case 4 -> end(index);
            case 5 -> period(index).label();
            case 6 -> end(index).format(DateTimeFormatter.ofPattern("dd.MM.yyyy"));
            default -> Months.lastDay(period(index).firstMonth()).withDayOfMonth(1);
        };
    }

    private Origin period(int index) {
        return new Origin(firstMonth + index * months, months);
    }

    private LocalDate end(int index) {
        return Months.lastDay(period(index).lastMonth());
    }

    private byte[] text(List<List<Object>> rows, String separator, Locale style) {
        Function<Object, String> field = value -> value instanceof BigDecimal amount
                ? String.format(style, (style.equals(Locale.ROOT) ? "%." : "%,.") + amount.scale() + "f", amount)
                : value.toString();
        return rows.stream()
                .map(row -> row.stream()
                        .map(field)
                        .map(text -> text.contains(separator) ? '"' + text + '"' : text)
                        .collect(joining(separator)))
                .collect(joining(pick("\n", "\r\n")))
                .getBytes(pick(UTF_8, StandardCharsets.UTF_16));
    }

    private byte[] xlsx(List<List<Object>> rows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int offset = random.nextInt(3);
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Data");
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    Object value = rows.get(row).get(column);
                    if (value instanceof LocalDate date) {
                        sheet.value(row + offset, column + offset, date);
                        sheet.style(row + offset, column + offset)
                                .format("dd/mm/yyyy")
                                .set();
                    } else if (value instanceof BigDecimal amount) {
                        sheet.value(row + offset, column + offset, amount);
                    } else {
                        sheet.value(row + offset, column + offset, value.toString());
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] xls(List<List<Object>> rows) throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            var sheet = book.createSheet("Data");
            var dated = book.createCellStyle();
            dated.setDataFormat((short) 14);
            for (int index = 0; index < rows.size(); index++) {
                var row = sheet.createRow(index);
                for (Object value : rows.get(index)) {
                    var cell = row.createCell(row.getPhysicalNumberOfCells());
                    if (value instanceof LocalDate date) {
                        cell.setCellValue(date);
                        cell.setCellStyle(dated);
                    } else if (value instanceof BigDecimal amount) {
                        cell.setCellValue(amount.doubleValue());
                    } else {
                        cell.setCellValue(value.toString());
                    }
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        }
    }

    @SafeVarargs
    private <T> T pick(T... values) {
        return values[random.nextInt(values.length)];
    }
}
