package dev.reservewatch.close;

import dev.reservewatch.formats.writing.Sheet;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An exhibit in the form in which an approved close stores it. It comes back value for value, each with its type. */
public record KeptExhibit(String title, List<Sheet.Column> columns, List<List<Value>> rows, List<String> notes) {
    /** One of these is set, or none for a blank, and a text may have words to show it by. JSON alone would not tell an exact amount from an estimate. */
    public record Value(
            @Nullable String text,
            @Nullable BigDecimal exact,
            @Nullable Double estimate,
            @Nullable Long count,
            @Nullable String words) {
        static Value of(@Nullable Object value) {
            if (value instanceof BigDecimal exact) {
                return new Value(null, exact, null, null, null);
            }
            if (value instanceof Double estimate) {
                return new Value(null, null, estimate, null, null);
            }
            if (value instanceof Integer || value instanceof Long) {
                return new Value(null, null, null, ((Number) value).longValue(), null);
            }
            return value instanceof Sheet.Worded worded
                    ? new Value(worded.value().toString(), null, null, null, worded.words())
                    : new Value(Objects.toString(value, null), null, null, null, null);
        }

        @Nullable
        Object held() {
            if (text != null && words != null) {
                return new Sheet.Worded(text, words);
            }
            return Stream.<@Nullable Object>of(text, exact, estimate, count)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        }
    }

    public static KeptExhibit of(Sheet sheet) {
        return new KeptExhibit(
                sheet.title(),
                sheet.columns(),
                sheet.rows().stream()
                        .map(row -> row.stream().map(Value::of).toList())
                        .toList(),
                sheet.notes());
    }

    public Sheet sheet() {
        return new Sheet(title, columns, rows.stream().map(KeptExhibit::values).toList(), notes);
    }

    private static List<@Nullable Object> values(List<Value> row) {
        return row.stream().<@Nullable Object>map(Value::held).toList();
    }
}
