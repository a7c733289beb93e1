package dev.reservewatch.actuarial.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reservewatch.actuarial.triangle.Experience;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** The CAS loss reserve database of Meyers and Shi, converted to the canonical table without the product's help. */
public final class CasDatabase {
    public static final List<String> LINES = List.of("comauto", "medmal", "othliab", "ppauto", "prodliab", "wkcomp");

    private static List<Entry> entries;

    /** One cell of the full square. */
    public record Entry(String segment, int origin, int year, long paid, long reported, long booked, long premium) {}

    private CasDatabase() {}

    public static Path file(String line) {
        return Sources.referenceData("cas-1988-1997").resolve(line + "_pos.csv.gz");
    }

    public static synchronized List<Entry> entries() {
        if (entries == null) {
            entries = LINES.stream().flatMap(CasDatabase::read).toList();
        }
        return entries;
    }

    /** Everything valued up to the end of that year. */
    public static String canonical(int lastYear) {
        StringBuilder csv = new StringBuilder("segment,origin,valuation,paid,reported,booked,premium\n");
        for (Entry e : entries()) {
            if (e.year <= lastYear) {
                csv.append(e.segment + "," + e.origin + "," + e.year + "-12-31," + e.paid + "," + e.reported + ","
                        + e.booked + "," + e.premium + "\n");
            }
        }
        return csv.toString();
    }

    public static SortedMap<String, Experience> segments(int lastYear) {
        return CanonicalCsv.segments(canonical(lastYear));
    }

    private static Stream<Entry> read(String line) {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file(line)))) {
            return Sources.csv(new String(in.readAllBytes(), UTF_8)).stream()
                    .map(row -> new Entry(
                            line + "-" + row.get("GRCODE"),
                            Integer.parseInt(row.get("AccidentYear")),
                            Integer.parseInt(row.get("DevelopmentYear")),
                            amount(row, "CumPaidLoss"),
                            amount(row, "IncurLoss") - amount(row, "BulkLoss"),
                            amount(row, "IncurLoss"),
                            amount(row, "EarnedPremNet")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static long amount(Map<String, String> row, String prefix) {
        return row.entrySet().stream()
                .filter(field -> field.getKey().startsWith(prefix))
                .mapToLong(field -> new BigDecimal(field.getValue()).longValueExact())
                .findFirst()
                .orElseThrow();
    }
}
