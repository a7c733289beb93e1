package dev.reservewatch.formats.reading.layout;

import dev.reservewatch.formats.reading.grid.Row;
import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reading.spelling.Heading;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Times;
import dev.reservewatch.formats.reading.spelling.When;
import dev.reservewatch.formats.reading.spelling.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Recognises the header of a triangle as people draw it. */
final class WideHeader {
    private static final Pattern LINK = Pattern.compile("(?i)\\d{1,3} ?(-|–|:|/|to) ?(\\d{1,3}|ult\\w*)");

    private WideHeader() {}

    /** Whether it heads link ratios, as "12-24" does. */
    static boolean isLink(String heading) {
        return LINK.matcher(heading).matches();
    }

    /** Where the ages or valuations start, if this row is such a header: labels, then times in order. */
    static OptionalInt firstColumn(Row row) {
        int first = 0;
        while (first < row.size() && Times.development(row.field(first)).isEmpty() && !isLink(row.field(first))) {
            if (Times.origin(row.field(first)).isPresent() || Amounts.isNumber(row.field(first))) {
                return OptionalInt.empty();
            }
            first++;
        }
        if (first == 0 || first == row.size()) {
            return OptionalInt.empty();
        }
        return isLink(row.field(first)) || hasTimesFrom(row, first) ? OptionalInt.of(first) : OptionalInt.empty();
    }

    private static boolean hasTimesFrom(Row row, int first) {
        boolean named = IntStream.range(0, first)
                .mapToObj(i -> Heading.of(row.field(i)))
                .anyMatch(label -> label.role() == Role.ORIGIN || label.has(Word.ORIGIN));
        List<When> times = new ArrayList<>();
        for (int i = first; i < row.size(); i++) {
            Times.development(row.field(i)).ifPresent(times::add);
            // With no word to mark it as a header, its times must be of one kind.
            if (!named && times.get(0).getClass() != times.get(times.size() - 1).getClass()) {
                return false;
            }
        }
        return (named || times.size() > 1) && areInOrder(times, named);
    }

    /** With no word to mark it as a header, ages must also be evenly spaced, which amounts hardly ever are. */
    private static boolean areInOrder(List<When> times, boolean named) {
        if (times.stream().noneMatch(When.Age.class::isInstance)) {
            return named
                    || (times.stream().allMatch(WideHeader::boundsPeriod)
                            && times.stream().distinct().count() == times.size());
        }
        double[] ages = times.stream()
                .mapToDouble(when -> when instanceof When.Age age ? age.count() : Double.NaN)
                .toArray();
        return IntStream.range(1, ages.length)
                .allMatch(i -> named
                        ? !Double.isNaN(ages[i] - ages[i - 1])
                        : ages[i] > ages[i - 1]
                                && ages[1] - ages[0] <= 12
                                && (ages[i] - ages[i - 1] == ages[1] - ages[0] || i == ages.length - 1));
    }

    /** Five digits can be a date, but amounts hardly ever all start or end a month. */
    private static boolean boundsPeriod(When when) {
        return !(when instanceof When.Day day)
                || day.date().getDayOfMonth() == 1
                || day.date().getDayOfMonth() == day.date().lengthOfMonth();
    }

    /** A bare N is an age only before N+1. */
    static Row spelledOut(Row row) {
        int next = IntStream.range(1, row.size())
                .filter(i -> row.field(i - 1).length() == 1
                        && row.field(i).replace(" ", "").equals(row.field(i - 1) + "+1"))
                .findFirst()
                .orElse(0);
        if (next == 0) {
            return row;
        }
        List<String> fields = new ArrayList<>(row.fields());
        fields.set(next - 1, row.field(next - 1) + "+0");
        return new Row(row.number(), fields, row.numbers(), row.hidden(), row.scaled(), row.turn());
    }
}
