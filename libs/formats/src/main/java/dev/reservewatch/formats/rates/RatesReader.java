package dev.reservewatch.formats.rates;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.document.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Reads a CSV file of exchange rates, whole or not at all. What it accepts is in the audit trail, and must always read the same. */
public final class RatesReader {
    private static final List<String> COLUMNS = List.of("date", "from", "to", "rate");
    private static final int MOST_BYTES = 8 << 20;
    private static final int MOST_PROBLEMS = 20;

    /** A rate and its reverse are each rounded, but must multiply to within this of 1. */
    private static final double ROUNDING = 0.005;

    private RatesReader() {}

    public static List<ExchangeRate> read(byte[] bytes) {
        Limits.checkSize(bytes.length, MOST_BYTES);
        List<CsvRecord> rows = rows(Text.decode(bytes));
        List<String> header = rows.isEmpty()
                ? List.of()
                : rows.get(0).getFields().stream()
                        .map(name -> name.strip().toLowerCase(Locale.ROOT))
                        .toList();
        if (COLUMNS.stream().anyMatch(name -> Collections.frequency(header, name) != 1) || rows.size() < 2) {
            throw new BadInputException(
                    "exchange rates are a CSV file with the columns date,from,to,rate on its first line, and at least one row");
        }
        Map<List<Object>, ExchangeRate> rates = new LinkedHashMap<>();
        List<Problem> problems = new ArrayList<>();
        for (CsvRecord row : rows.subList(1, rows.size())) {
            try {
                add(rate(row, header), rates);
            } catch (IllegalArgumentException e) {
                problems.add(new Problem((int) row.getStartingLineNumber(), null, String.valueOf(e.getMessage())));
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInputException(problems.subList(0, Math.min(MOST_PROBLEMS, problems.size())));
        }
        return List.copyOf(rates.values());
    }

    private static List<CsvRecord> rows(String text) {
        try {
            String header = text.strip().lines().findFirst().orElse("");
            return CsvReader.builder()
                    .fieldSeparator(header.contains("\t") ? '\t' : header.contains(";") ? ';' : ',')
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .ofCsvRecord(text)
                    .stream()
                    .filter(row -> row.getFields().stream().anyMatch(field -> !field.isBlank()))
                    .toList();
        } catch (CsvParseException e) {
            throw new BadInputException("the file is not valid CSV");
        }
    }

    private static ExchangeRate rate(CsvRecord row, List<String> header) {
        if (row.getFieldCount() != header.size()) {
            throw new IllegalArgumentException(
                    "it has " + row.getFieldCount() + " fields, and the header " + header.size());
        }
        UnaryOperator<String> field = name -> row.getField(header.indexOf(name)).strip();
        if (!field.apply("rate").matches("\\d{0,13}\\.?\\d{1,24}([eE][-+]?\\d{1,2})?")) {
            throw new IllegalArgumentException(Problem.quote(field.apply("rate")) + " is not a rate such as 1.0825");
        }
        return new ExchangeRate(
                Names.date(field.apply("date")),
                field.apply("from"),
                field.apply("to"),
                new BigDecimal(field.apply("rate")));
    }

    private static void add(ExchangeRate rate, Map<List<Object>, ExchangeRate> rates) {
        ExchangeRate same = rates.putIfAbsent(List.of(rate.date(), rate.from(), rate.to()), rate);
        ExchangeRate reverse = rates.get(List.of(rate.date(), rate.to(), rate.from()));
        if ((same != null && !same.equals(rate))
                || (reverse != null
                        && Math.abs(reverse.rate().multiply(rate.rate()).doubleValue() - 1) > ROUNDING)) {
            throw new IllegalArgumentException(
                    "an earlier row gives another rate between these currencies on this date");
        }
    }
}
