package dev.reservewatch.report.committee;

import dev.reservewatch.formats.writing.Sheet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A heading, with sentences that follow from its figures, and then a chart and tables. */
record Section(String title, List<String> sentences, List<Bar> bars, List<Sheet> tables) {
    /** One that runs between two amounts. */
    record Bar(String label, double from, double to, Shade shade) {}

    /** What a bar shows. */
    enum Shade {
        LEVEL,
        RISE,
        FALL
    }

    static Section of(String title, String sentence, Sheet... tables) {
        return new Section(
                title,
                List.of(sentence),
                List.of(),
                Stream.of(tables).filter(table -> !table.rows().isEmpty()).toList());
    }

    static String money(double amount) {
        return String.format(Locale.ROOT, "%,d", Math.round(amount));
    }

    static String count(int count, String noun) {
        return (count == 0 ? "no" : count) + " " + noun + (count <= 1 ? "" : "s");
    }
}
