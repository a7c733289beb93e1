package dev.reservewatch.formats.reading.spelling;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.Limits;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads origins, valuations and ages. Each method is empty for text that is no such thing. */
public final class Times {
    private static final int LONGEST = 60;
    private static final Pattern LINE_NUMBER = Pattern.compile("^\\d{1,2}\\. +(?=\\S{4})|[. ]{2,}$|\\*+$");
    private static final Pattern PREFIX =
            Pattern.compile("^(ay|py|uy|uwy?|cy|ye|(accident |policy |calendar )?year|as (of|at))[ _:-]*(?=\\d)");
    private static final Pattern YEAR = Pattern.compile(
            "(fy ?)?((?:19|2[01])\\d\\d)(?:[.,]0+)?|(fy ?)(\\d\\d)|((?:19|20)\\d\\d)[-/](\\d{4}|1[3-9]|[2-9]\\d|00)");
    private static final Pattern YEAR_THEN_PART = Pattern.compile("(\\d{4})[-_/. ]?([hsqtm]?) ?(\\d\\d?)");
    private static final Pattern PART_THEN_YEAR = Pattern.compile(
            "(?:([hsqt])([1-4])[-_/' ]?|([1-4])([hsqt])[-_/' ]?|(\\d\\d?)[-/.](?=\\d{4}))(\\d{4}|\\d\\d)");
    private static final Pattern NAMED_MONTH =
            Pattern.compile("([a-z]{3,9})[-.' ]*(\\d{4}|\\d\\d)|(\\d{4})[- ]([a-z]{3,9})");
    private static final Pattern PRIOR = Pattern.compile(
            "(?:all[ -])?prior(?: years?)?|anterieure?s?|precedentes|vorjahre?|(?:anos )?anteriores|(.+?) ?(?:&|and|\\+) ?(?:prior|earlier|before)|<= ?(.+)");
    private static final Pattern BEFORE = Pattern.compile("(?:prior to|before|pre|<)[- ]?(\\d{4})");
    private static final Pattern AGE = Pattern.compile(
            "(?:(age|lag|dev(?:elopment)?|d[yqm]|[ndt] ?\\+|x|[a-z]*(?:year|month|quarter|period)|[ym])[ ._]*)?(\\d{1,4}(?:[.,]\\d{1,2})?) ?(m|mos?|mths?|months?|q|qtrs?|quarters?|y|yrs?|years?)?\\.?");
    private static final Pattern AND_LATER = Pattern.compile(" ?(& ?\\+|\\+|(&|and) (later|over))$");
    private static final Pattern NUMBERED = Pattern.compile("(\\d{1,3})|n(?: ?- ?(\\d\\d?))?");
    private static final List<String> COUNTS = List.of(
            "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen".split(" "));
    private static final Pattern LATER =
            Pattern.compile("[-– ]*(?:(?:at |as at )?(?:the )?end of (?:the )?(?:[a-z]+ )?year|(\\d\\d?|"
                    + String.join("|", COUNTS) + ") years? later):?");
    private static final Pattern IN_TITLE = Pattern.compile(
            "(?i)\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}|\\d\\d?(?:st|nd|rd|th)?[- ][a-z]{3,9},?[- ]\\d{2,4}|[a-z]{3,9}\\.? \\d\\d?(?:st|nd|rd|th)?,? \\d{4}");
    private static final Pattern AS_OF = Pattern.compile(
            "(?i)(?:\\bas (?:of|at)|\\bvalu(?:ed|ation)|\\bevaluat(?:ed|ion)|\\bat|\\bau|\\bal|\\bzum|\\bstand|\\bstichtag)(?: date| as of| as at| at| on)?:? +");

    private Times() {}

    public static Optional<When> origin(String written) {
        String text = clean(written);
        Matcher match = PRIOR.matcher(text);
        if (match.matches()) {
            String last = match.group(1) != null ? match.group(1) : match.group(2);
            return last == null
                    ? Optional.of(new When.Prior(null))
                    : period(last).map(When.Prior::new);
        }
        return match.usePattern(BEFORE).matches()
                ? Optional.of(new When.Prior(new When.Year(Integer.parseInt(match.group(1)) - 1, false)))
                : period(text);
    }

    /** A day, or a period that stands for its last day. */
    public static Optional<When> period(String written) {
        String text = clean(written);
        Matcher year = YEAR.matcher(text);
        if (year.matches()) {
            if (year.group(5) == null) {
                return Optional.of(
                        new When.Year(Dates.year(year.group(year.group(2) != null ? 2 : 4)), text.startsWith("fy")));
            }
            int ends = Integer.parseInt(year.group(5)) + 1;
            return String.valueOf(ends).endsWith(year.group(6))
                    ? Optional.of(new When.Year(ends, true))
                    : Optional.empty();
        }
        Optional<When> day = Dates.readings(text).values().stream()
                .max(Comparator.comparing(
                        date -> date.getDayOfMonth() == 1 || date.getDayOfMonth() == date.lengthOfMonth()))
                .map(When.Day::new);
        return day.or(() -> span(text)
                .filter(period ->
                        period.firstMonth() / 12 >= Limits.FIRST_YEAR && period.lastMonth() / 12 <= Limits.LAST_YEAR)
                .map(When.Span::new));
    }

    private static Optional<Origin> span(String text) {
        Matcher match = YEAR_THEN_PART.matcher(text);
        // 2013.1 could be January, October or the first quarter.
        if (match.matches() && !text.matches("\\d{4}\\.\\d")) {
            return part(match.group(1), match.group(2), Integer.parseInt(match.group(3)));
        }
        if (match.usePattern(PART_THEN_YEAR).matches()) {
            return part(
                    match.group(6),
                    requireNonNullElse(match.group(1), requireNonNullElse(match.group(4), "")),
                    Integer.parseInt(requireNonNullElse(
                            match.group(2), requireNonNullElse(match.group(3), String.valueOf(match.group(5))))));
        }
        if (match.usePattern(NAMED_MONTH).matches()) {
            return match.group(1) != null
                    ? part(match.group(2), "", Dates.month(match.group(1)))
                    : part(match.group(3), "", Dates.month(match.group(4)));
        }
        try {
            return text.length() == "2012-07/2013-06".length() ? Optional.of(Origin.parse(text)) : Optional.empty();
        } catch (IllegalArgumentException notASpan) {
            return Optional.empty();
        }
    }

    private static Optional<Origin> part(String year, String letter, int ordinal) {
        int months = switch (letter) {
            case "h", "s" -> 6;
            case "q", "t" -> 3;
            default -> 1;
        };
        return ordinal >= 1 && ordinal * months <= 12
                ? Optional.of(new Origin(Dates.year(year) * 12 + (ordinal - 1) * months, months))
                : Optional.empty();
    }

    /** An origin such as 3 or N-2. */
    public static Optional<When> numbered(String written) {
        Matcher match = NUMBERED.matcher(clean(written));
        if (!match.matches()) {
            return Optional.empty();
        }
        return Optional.of(
                match.group(1) != null
                        ? new When.Numbered(Integer.parseInt(match.group(1)), false)
                        : new When.Numbered(-Integer.parseInt(requireNonNullElse(match.group(2), "0")), true));
    }

    /** Whether an age stands for all later ones too, as "10 &amp; +" does. */
    public static boolean isOpenEnded(String written) {
        return AND_LATER.matcher(clean(written)).find();
    }

    public static Optional<When> age(String written) {
        String text = clean(written);
        Matcher later = LATER.matcher(text);
        if (later.matches()) {
            String years = requireNonNullElse(later.group(1), "0");
            return Optional.of(new When.Age(
                    1 + (COUNTS.contains(years) ? COUNTS.indexOf(years) + 1 : Integer.parseInt(years)), 12));
        }
        Matcher match = AGE.matcher(AND_LATER.matcher(text).replaceFirst(""));
        if (!match.matches()) {
            return Optional.empty();
        }
        String word = requireNonNullElse(
                match.group(3),
                requireNonNullElse(match.group(1), "").replaceFirst("^[a-z]+(?=year|month|quarter)|^d(?=[qm]$)", ""));
        int unit = word.startsWith("m") ? 1 : word.startsWith("q") ? 3 : word.startsWith("y") ? 12 : 0;
        return Optional.of(new When.Age(Double.parseDouble(match.group(2).replace(',', '.')), unit));
    }

    /** Whichever of a valuation and an age it is. No age is as large as a year. */
    public static Optional<When> development(String written) {
        return period(written).or(() -> age(written));
    }

    /** The valuation date that a title gives: after such as "as of", or else its only month end. */
    public static Optional<LocalDate> inTitle(String title) {
        Matcher asOf = AS_OF.matcher(title);
        while (asOf.find()) {
            List<String> words = List.of(title.substring(asOf.end(), Math.min(title.length(), asOf.end() + LONGEST))
                    .split(" +", -1));
            for (int length = Math.min(3, words.size()); length > 0; length--) {
                When when = period(String.join(" ", words.subList(0, length)).replaceFirst("[.,;)]+$", ""))
                        .orElse(null);
                if (when instanceof When.Day day) {
                    return Optional.of(day.date());
                }
                if (when instanceof When.Span span) {
                    return Optional.of(Months.lastDay(span.period().lastMonth()));
                }
            }
        }
        List<LocalDate> ends = IN_TITLE.matcher(title)
                .results()
                .flatMap(found -> Dates.readings(found.group()).values().stream())
                .filter(date -> date.getDayOfMonth() == date.lengthOfMonth())
                .distinct()
                .toList();
        return ends.size() == 1
                        && !title.matches("(?is).*\\b(run|printed|generated|exported|created|prepared|extracted)\\b.*")
                ? Optional.of(ends.get(0))
                : Optional.empty();
    }

    private static String clean(String written) {
        String text = written.length() > LONGEST
                ? ""
                : Vocabulary.withoutAccents(written).strip().toLowerCase(Locale.ROOT);
        return PREFIX.matcher(LINE_NUMBER.matcher(text).replaceAll("")).replaceFirst("");
    }
}
