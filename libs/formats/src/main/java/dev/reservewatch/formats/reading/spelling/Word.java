package dev.reservewatch.formats.reading.spelling;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a word in a heading or a title means, with its usual spellings. */
public enum Word {
    ORIGIN(
            "origin accident acc accid ay underwriting uw uwy occurrence occ cohort inception yoa incurral injury dol doi doa vintage"),
    POLICY("policy pol py treaty account contract program"),
    VALUATION("valuation val valued evaluation eval evaluated calendar cal cy asof asat statement snapshot accounting"),
    TRANSACTION("transaction trans txn tran"),
    DEVELOPMENT("development dev devt devel dy"),
    AGE("age lag maturity duration delay"),
    YEAR("year years yr yrs ay py cy uwy yoa dy annual"),
    HALF("half"),
    QUARTER("quarter quarters qtr qtrs aq"),
    MONTH("month months mth mths mo mos"),
    PERIOD("period periods"),
    DATE("date dt dol doi doa"),
    START("start begin beginning"),
    END("end ending ended"),
    TO("to in during itd"),
    PAID("paid payment payments pd pmt pmts pymt"),
    REPORTED("reported report reporting rptd rpt rep"),
    INCURRED("incurred incur incd incurd"),
    /** Incurred by itself, and incremental beside another measure. */
    INC("inc"),
    CASE("case outstanding os outst osl oslr"),
    RESERVE("reserve reserves res rsv resv"),
    IBNR("ibnr bulk"),
    BULK("bulk"),
    ULTIMATE("ultimate ultimates ult"),
    BOOKED("booked carried held posted"),
    PREMIUM("premium premiums prem ep nep gep"),
    EXPOSURE("exposure exposures expo"),
    COUNT("count counts cnt cnts"),
    NUMBER("number no num nbr nr n"),
    ID("id ref reference key"),
    CLOSED("closed settled"),
    OPEN("open pending"),
    CLAIM("claim clm"),
    CLAIMS("claims clms"),
    LOSS("loss losses indemnity ind"),
    EXPENSE("expense expenses exp alae lae dcc dcce legal"),
    MEDICAL("medical med"),
    VALUE("value values amount amounts amt"),
    FIELD("field measure metric variable type basis"),
    CUMULATIVE("cumulative cum cuml cumul cumulated itd"),
    INCREMENTAL("incremental incr increment increments movement movements change"),
    BALANCE("balance bal closing"),
    YEAR_TO_DATE("ytd qtd mtd"),
    NET("net nep"),
    GROSS("gross direct dir gep"),
    CEDED("ceded"),
    EARNED("earned ep nep gep"),
    WRITTEN("written"),
    EXCLUDING("excluding excl ex without before"),
    RECOVERY("recovery recoveries recovered salvage subrogation subro"),
    RATIO(
            "ratio ratios factor factors ldf ldfs cdf cdfs ata link links percent pct average averages avg mean median weighted severity frequency rate selected"),
    TOTAL("total totals subtotal subtotals sum grand all"),
    SEGMENT("segment segments seg"),
    GROUPING(
            "lob line class portfolio company entity insurer coverage product state region territory book business division currency grname"),
    GROUP_CODE("grcode");

    private static final Pattern BOUNDARY = Pattern.compile(
            "[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
    private static final int LONGEST_TEXT = 300;
    private static final Map<String, Set<Word>> DICTIONARY = dictionary();

    private final String spellings;

    Word(String spellings) {
        this.spellings = spellings;
    }

    private static Map<String, Set<Word>> dictionary() {
        Map<String, Set<Word>> words = new HashMap<>();
        for (Word word : values()) {
            for (String spelling : word.spellings.split(" ", -1)) {
                words.computeIfAbsent(spelling, added -> EnumSet.noneOf(Word.class))
                        .add(word);
            }
        }
        words.put("of", Set.of());
        return words;
    }

    /** The meanings in a text, in any case, spacing or order. Unknown words add nothing. */
    public static Set<Word> in(String text) {
        String plain = BOUNDARY.splitAsStream(text.substring(0, Math.min(LONGEST_TEXT, text.length()))
                        .replace("#", " number ")
                        .replace("%", " percent "))
                .collect(joining(" ", " ", " "))
                .toLowerCase(Locale.ROOT)
                .replaceAll(" as (of|at) ", " asof ")
                .replace(" o s ", " os ")
                .replace(" u w ", " uw ")
                .replace(" age to age ", " ata ")
                .replace(" incurred but not reported ", " ibnr ")
                .replace(" reported at year end ", " ")
                .replace(" exposure period ", " origin ")
                .replace(" years in which losses were incurred ", " accident year ")
                .replace(" year to date ", " ytd ")
                .replace(" to date ", " itd ");
        Set<Word> words = EnumSet.noneOf(Word.class);
        for (String token : plain.strip().split(" +", -1)) {
            Set<Word> known = DICTIONARY.get(token);
            words.addAll(known != null ? known : runTogether(token));
        }
        return words;
    }

    /** Splits such as {@code accidentyear}, if every piece is known. */
    private static Set<Word> runTogether(String token) {
        List<Optional<Set<Word>>> upTo = new ArrayList<>(List.of(Optional.of(Set.of())));
        for (int end = 1; end <= token.length(); end++) {
            Optional<Set<Word>> found = Optional.empty();
            for (int start = 0; start <= end - 2 && found.isEmpty(); start++) {
                Set<Word> piece = DICTIONARY.get(token.substring(start, end));
                if (piece != null && (end - start > 2 || token.length() > 5 || token.endsWith("yr"))) {
                    found = upTo.get(start)
                            .map(before -> Stream.concat(before.stream(), piece.stream())
                                    .collect(toSet()));
                }
            }
            upTo.add(found);
        }
        return upTo.get(token.length()).orElse(Set.of());
    }
}
