package dev.reservewatch.report.book;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import java.util.Comparator;

/** A class or a tag, with one of its values. */
public record Label(String key, String value) implements Comparable<Label> {

    private static final Comparator<Label> ORDER = Comparator.comparing(
                    (Label label) -> !label.key.equals(Assumptions.CLASS))
            .thenComparing(Label::key)
            .thenComparing(Label::value);

    /** From {@code line=auto}. */
    public static Label parse(String text) {
        int mark = text.indexOf('=');
        if (mark < 1) {
            throw new IllegalArgumentException("give a tag with its value, such as line=auto");
        }
        return new Label(text.substring(0, mark), text.substring(mark + 1));
    }

    @Override
    public int compareTo(Label other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return key + "=" + value;
    }
}
