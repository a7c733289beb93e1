package dev.reservewatch.formats.reading.spelling;

import static java.util.stream.Collectors.toMap;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A column's heading, or a title, and what its words say that it holds. */
public record Heading(String text, Set<Word> words, Role role) {
    private static final Set<Word> TIME =
            EnumSet.of(Word.YEAR, Word.HALF, Word.QUARTER, Word.MONTH, Word.PERIOD, Word.DATE);

    /** A layer's measures have no usual names, so only the product's own are known. */
    private static final Map<String, Role> LAYER_COLUMNS = EnumSet.range(Role.GROUND_UP, Role.DETRENDED_LAYER).stream()
            .collect(toMap(role -> role.name().toLowerCase(Locale.ROOT), role -> role));

    private static final Pattern TOTAL =
            Pattern.compile("(?i)(.*\\s)?((sub-?)?totals?|totaux|totales|summe|gesamt)(\\W.*)?");

    public static boolean isTotal(String label) {
        return TOTAL.matcher(label).matches();
    }

    public static Heading of(String text) {
        Role ofLayer = LAYER_COLUMNS.get(text.toLowerCase(Locale.ROOT).replace(' ', '_'));
        if (ofLayer != null) {
            return new Heading(text, Set.of(Word.VALUE), ofLayer);
        }
        Set<Word> words =
                ErrorValues.isError(text) || Amounts.isAbsent(text) ? EnumSet.noneOf(Word.class) : Vocabulary.in(text);
        if (words.remove(Word.INC)) {
            words.add(
                    Collections.disjoint(words, EnumSet.of(Word.PAID, Word.REPORTED, Word.INCURRED, Word.COUNT))
                            ? Word.INCURRED
                            : Word.INCREMENTAL);
        }
        Heading unknown = new Heading(text, words, Role.IGNORE);
        return unknown.as(unknown.classify());
    }

    public Heading as(Role other) {
        return new Heading(text, words, other);
    }

    public boolean has(Word... any) {
        for (Word word : any) {
            if (words.contains(word)) {
                return true;
            }
        }
        return false;
    }

    /** The length of the period that it names. */
    public OptionalInt months() {
        if (has(Word.MONTH)) {
            return OptionalInt.of(1);
        }
        if (has(Word.QUARTER)) {
            return OptionalInt.of(3);
        }
        return has(Word.HALF) ? OptionalInt.of(6) : has(Word.YEAR) ? OptionalInt.of(12) : OptionalInt.empty();
    }

    /** Whether its words call the amounts incremental or cumulative, or null if they do neither. */
    public @Nullable Boolean incremental() {
        boolean inPeriod = has(Word.TO)
                && has(Word.PERIOD, Word.YEAR, Word.QUARTER, Word.MONTH)
                && text.matches("(?i)(paid|payments?)[ _]+(in|during)[ _]+\\w+");
        if (has(Word.CUMULATIVE)) {
            return false;
        }
        return (has(Word.INCREMENTAL) || inPeriod) ? Boolean.TRUE : null;
    }

    private Role classify() {
        if (has(Word.RATIO) || (has(Word.RECOVERY) && !has(Word.NET, Word.GROSS))) {
            return Role.IGNORE;
        }
        if (words.equals(EnumSet.of(Word.SEGMENT))) {
            return Role.SEGMENT;
        }
        Set<Word> rest = EnumSet.noneOf(Word.class);
        rest.addAll(words);
        boolean timed = rest.removeAll(TIME);
        // "Payment Year" is a time, where "Paid in Year" is an amount.
        if (timed
                && rest.size() == 1
                && has(Word.PAID, Word.INCURRED, Word.LOSS, Word.REPORTED, Word.POLICY, Word.CLOSED)) {
            return has(Word.PAID)
                    ? Role.VALUATION
                    : has(Word.REPORTED) ? Role.TIME : has(Word.CLOSED) ? Role.IGNORE : Role.ORIGIN;
        }
        Role measure = measure();
        return measure != Role.IGNORE ? measure : key(timed, rest.isEmpty());
    }

    private Role key(boolean timed, boolean onlyTime) {
        if (has(Word.AGE)) {
            return Role.AGE;
        }
        if (has(Word.DEVELOPMENT)) {
            return Role.DEVELOPMENT;
        }
        if (has(Word.VALUATION) || (has(Word.TRANSACTION) && timed)) {
            return Role.VALUATION;
        }
        if (timed && has(Word.END)) {
            return Role.ORIGIN_END;
        }
        if (has(Word.START) || (has(Word.ORIGIN) && !has(Word.GROUPING, Word.FIELD, Word.ID))) {
            return Role.ORIGIN;
        }
        if (timed && onlyTime) {
            return text.strip().equalsIgnoreCase("months") ? Role.AGE : Role.TIME;
        }
        return label();
    }

    private Role label() {
        if (has(Word.CLAIM) && (words.size() == 1 ? text.strip().length() <= 5 : has(Word.NUMBER, Word.ID))) {
            return Role.CLAIM;
        }
        if (has(Word.SEGMENT, Word.GROUPING, Word.GROUP_CODE)) {
            return Role.SEGMENT;
        }
        if (has(Word.FIELD)) {
            return has(Word.CLAIM, Word.LOSS) ? Role.IGNORE : Role.FIELD;
        }
        return has(Word.VALUE, Word.LOSS, Word.CLAIMS, Word.CUMULATIVE, Word.INCREMENTAL) ? Role.VALUE : Role.IGNORE;
    }

    /** The measure that the words name, whatever else they say. */
    public Role measure() {
        if (has(Word.COUNT)
                || (has(Word.NUMBER) && has(Word.CLAIMS, Word.REPORTED, Word.CLOSED, Word.OPEN))
                || (has(Word.CLOSED, Word.OPEN) && !has(Word.PAID, Word.VALUE, Word.LOSS, Word.RESERVE, Word.DATE))) {
            return count();
        }
        if (has(Word.PREMIUM)) {
            return Role.PREMIUM;
        }
        if (has(Word.EXPOSURE)) {
            return Role.EXPOSURE;
        }
        if (has(Word.IBNR)) {
            if (has(Word.INCURRED, Word.REPORTED)) {
                return has(Word.EXCLUDING) ? Role.REPORTED : Role.BOOKED;
            }
            return has(Word.CASE) ? (has(Word.EXCLUDING) ? Role.CASE : Role.IGNORE) : Role.IBNR;
        }
        return losses();
    }

    private Role losses() {
        if (has(Word.ULTIMATE, Word.BOOKED)) {
            return has(Word.RESERVE, Word.CASE) ? Role.IGNORE : Role.BOOKED;
        }
        if (has(Word.CASE)) {
            return has(Word.INCURRED, Word.REPORTED, Word.PAID) ? Role.REPORTED : Role.CASE;
        }
        if (has(Word.PAID)) {
            return has(Word.INCURRED, Word.REPORTED) ? Role.IGNORE : Role.PAID;
        }
        return has(Word.REPORTED) ? Role.REPORTED : has(Word.INCURRED) ? Role.INCURRED : Role.IGNORE;
    }

    private Role count() {
        if (has(Word.CLOSED)) {
            return Role.CLOSED_COUNT;
        }
        if (has(Word.OPEN, Word.CASE)) {
            return Role.OPEN_COUNT;
        }
        return has(Word.PAID, Word.ULTIMATE, Word.IBNR, Word.POLICY, Word.EXPOSURE) ? Role.IGNORE : Role.REPORTED_COUNT;
    }
}
