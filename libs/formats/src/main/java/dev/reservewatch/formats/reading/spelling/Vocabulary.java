package dev.reservewatch.formats.reading.spelling;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The spellings of each {@link Word}. To add a language, put a file beside the others and name it here. */
public final class Vocabulary {
    private static final List<String> LANGUAGES = List.of("english", "french", "german", "spanish");

    private static final Pattern BOUNDARY = Pattern.compile(
            "[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
    private static final int LONGEST_TEXT = 300;

    private static final Set<String> ALSO_ENGLISH =
            Set.of("charge", "charges", "prime", "coefficient", "coefficients", "datum", "valor");
    private static final Pattern FIGURES = Pattern.compile("[-\\d.,/ ]*");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Map<String, Set<Word>> DICTIONARY = new HashMap<>(Map.of("of", Set.of()));
    private static final SortedMap<String, String> PHRASES =
            new TreeMap<>(Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder()));

    private static final Set<String> ENGLISH = new HashSet<>();

    static {
        load(LANGUAGES.get(0));
        ENGLISH.addAll(DICTIONARY.keySet());
        LANGUAGES.stream().skip(1).forEach(Vocabulary::load);
    }

    private Vocabulary() {}

    private static void load(String language) {
        Properties lines = new Properties();
        try (InputStream in = Vocabulary.class.getResourceAsStream(language + ".properties")) {
            lines.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (String key : lines.stringPropertyNames()) {
            String words = lines.getProperty(key);
            if (Character.isUpperCase(key.charAt(0))) {
                Stream.of(words.split(" ", -1))
                        .forEach(spelling -> DICTIONARY
                                .computeIfAbsent(spelling, added -> EnumSet.noneOf(Word.class))
                                .add(Word.valueOf(key)));
            } else {
                PHRASES.put(" " + key.replace('_', ' ') + " ", " " + words + " ");
            }
        }
    }

    /** Whether it has a word of a language in which a comma may mark decimals. */
    public static boolean isForeign(String text) {
        return BOUNDARY.splitAsStream(withoutAccents(text.substring(0, Math.min(LONGEST_TEXT, text.length()))))
                .map(token -> token.toLowerCase(Locale.ROOT))
                .anyMatch(token -> !ENGLISH.contains(token)
                        && !ALSO_ENGLISH.contains(token)
                        && (DICTIONARY.containsKey(token)
                                || (token.endsWith("jahr")
                                        && !runTogether(token).isEmpty())));
    }

    static String withoutAccents(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                return ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                        .replaceAll("");
            }
        }
        return text;
    }

    /** The meanings in a text, in any case, spacing or order. Unknown words add nothing. */
    static Set<Word> in(String text) {
        // Every row of a small file is tried as a header, and most of its cells are figures.
        if (FIGURES.matcher(text).matches()) {
            return EnumSet.noneOf(Word.class);
        }
        String plain = BOUNDARY.splitAsStream(withoutAccents(text.substring(0, Math.min(LONGEST_TEXT, text.length())))
                        .replace("#", " number ")
                        .replace("%", " percent "))
                .collect(joining(" ", " ", " "))
                .toLowerCase(Locale.ROOT);
        for (Map.Entry<String, String> phrase : PHRASES.entrySet()) {
            plain = plain.replace(phrase.getKey(), phrase.getValue());
        }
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
