package dev.reservewatch.formats.reading.layout;

import dev.reservewatch.formats.Choice;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.spelling.Heading;
import dev.reservewatch.formats.reading.spelling.Word;
import dev.reservewatch.formats.reading.stated.TableFrame;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a table's own title says of its money. Each is empty if it says nothing.
 *
 * @param basis gross, net or ceded
 * @param book a part of the title that has no known word, as in "Paid - Motor"
 */
record Terms(String address, String currency, String units, String basis, String book) {
    private static final Pattern CURRENCY =
            Pattern.compile("\\b(USD|EUR|GBP|CHF|CAD|AUD|NZD|JPY|CNY|INR|SEK|NOK|DKK|PLN|ZAR|MXN|BRL|SGD|HKD)\\b|[€£]");
    private static final Pattern THOUSANDS = Pattern.compile(
            "(?i)(?<![\\d,.])000(?!\\d)|thousands|milliers|miles de|\\bt(sd|eur)\\b|\\bk(eur|usd)\\b|k€");
    private static final Pattern MILLIONS = Pattern.compile("(?i)million|millones|\\bmio\\b|[$€£]m\\b");

    static Terms of(String address, Heading title) {
        Matcher currency = CURRENCY.matcher(title.text());
        return new Terms(
                address,
                currency.find() ? currency.group().replace("€", "EUR").replace("£", "GBP") : "",
                unitsOf(title.text()),
                Stream.of(Word.CEDED, Word.GROSS, Word.NET)
                        .filter(title::has)
                        .findFirst()
                        .map(Labels::of)
                        .orElse(""),
                bookOf(title.text()));
    }

    private static String bookOf(String title) {
        return Stream.of(title.split(" [-–] |: ", -1))
                .map(String::strip)
                .filter(part ->
                        part.matches("[\\p{L} ]+") && Heading.of(part).words().isEmpty())
                .findFirst()
                .orElse("");
    }

    static String unitsOf(String title) {
        return MILLIONS.matcher(title).find()
                ? "millions"
                : THOUSANDS.matcher(title).find() ? "thousands" : "";
    }

    /** Against an earlier table of the same segment. */
    void compare(Terms earlier, TableContext context) {
        String tables = "The tables at " + earlier.address + " and " + address + " make one segment, but ";
        List<Choice> apart = List.of(TableFrame.leavingOut(earlier.address), TableFrame.leavingOut(address));
        if (differ(currency, earlier.currency)) {
            throw context.refusal("the table is in " + currency + ", and the one at " + earlier.address + " in "
                            + earlier.currency + "; give each its own segment under tables in a mapping")
                    .offering(List.of(ownSegments(earlier, Terms::currency)));
        }
        if (differ(basis, earlier.basis)) {
            context.log()
                    .doubt(
                            tables + "one is " + earlier.basis + " and the other " + basis + ".",
                            Stream.concat(Stream.of(ownSegments(earlier, Terms::basis)), apart.stream())
                                    .toList());
        }
        if (differ(book.toLowerCase(Locale.ROOT), earlier.book.toLowerCase(Locale.ROOT))) {
            context.log()
                    .doubt(
                            tables + "one is titled " + Problem.quote(earlier.book) + " and the other "
                                    + Problem.quote(book) + ".",
                            Stream.concat(Stream.of(ownSegments(earlier, Terms::book)), apart.stream())
                                    .toList());
        }
        boolean scaled = Stream.concat(
                        context.mapping().tables().values().stream(), context.mapping().sheets().values().stream())
                .anyMatch(table -> table.scale() != null);
        if (!units.equals(earlier.units) && !scaled) {
            context.log()
                    .doubt(
                            tables
                                    + "their titles name different units. Amounts are kept as written; scale, under tables in a mapping, multiplies one table's.",
                            List.of(new Choice(
                                    "Bring both to units",
                                    Map.of("tables", Map.of(address, scale(), earlier.address, earlier.scale())))));
        }
    }

    private Choice ownSegments(Terms earlier, Function<Terms, String> name) {
        return new Choice(
                "A segment for each",
                Map.of(
                        "tables",
                        Map.of(
                                address,
                                Map.of("segment", name.apply(this)),
                                earlier.address,
                                Map.of("segment", name.apply(earlier)))));
    }

    private Map<String, Integer> scale() {
        return Map.of("scale", units.isEmpty() ? 1 : units.equals("thousands") ? 1_000 : 1_000_000);
    }

    private static boolean differ(String one, String other) {
        return !one.isEmpty() && !other.isEmpty() && !one.equals(other);
    }
}
