package dev.reservewatch.formats.reading.layout;

import dev.reservewatch.formats.Choice;
import dev.reservewatch.formats.ColumnLetters;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.grid.Row;
import dev.reservewatch.formats.reading.result.Marks;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reading.spelling.Heading;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Word;
import dev.reservewatch.formats.reading.stated.TableFrame;
import dev.reservewatch.formats.reading.stated.Unread;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Accounts for the columns of one table that are not read, and speaks up for any that looks as if it matters. */
final class ColumnWatch {
    private static final Heading UNHEADED = Heading.of("");

    private final TableContext context;
    private final ReadingLog log;
    private final Columns columns;
    private final Map<Integer, String> roles;
    private final TableFrame frame;
    private final BitSet settled = new BitSet();
    private final Map<Integer, Map<String, String>> firstValues = new HashMap<>();
    private final Set<Integer> warned = new HashSet<>();
    private Unread unread;

    /** The roles are those of the columns that are read. */
    ColumnWatch(TableContext context, Columns columns, Map<Integer, String> roles, TableFrame frame) {
        this.context = context;
        this.log = context.log();
        this.columns = columns;
        this.roles = roles;
        this.frame = frame;
        this.unread = new Unread(
                List.of(),
                roles.keySet().stream()
                        .filter(i -> "segment".equals(roles.get(i)))
                        .sorted()
                        .map(i -> columns.at(i).text())
                        .toList(),
                columns.has(Role.CLAIM));
        roles.keySet().forEach(settled::set);
        context.scan().amounts().describe(frame, unread);
        if (roles.keySet().stream().anyMatch(context.grid().hiddenColumns()::contains)) {
            context.scan().countsHidden(context.grid(), "has hidden columns");
        }
    }

    /** For each row that is read. */
    void see(Row row, String segment) {
        if (row.hidden() || context.grid().hidden()) {
            context.scan().countsHidden(context.grid(), context.grid().hidden() ? "is hidden" : "has hidden rows");
        }
        for (int i = 0; i < row.size() && row.number() <= Marks.ROWS; i++) {
            log.marks().mark(frame.sheet(), row.rowOf(i), row.columnOf(i), roles.getOrDefault(i, Marks.PASSED_OVER));
        }
        for (int i = settled.nextClearBit(0); i < row.size(); i = settled.nextClearBit(i + 1)) {
            if (!row.field(i).isEmpty()) {
                see(row, i, segment);
            }
        }
    }

    private void see(Row row, int column, String segment) {
        Heading heading = column < columns.headings().size() ? columns.at(column) : UNHEADED;
        Map<String, String> first = firstValues.computeIfAbsent(column, added -> {
            log.passed()
                    .add(
                            frame.sheet(),
                            "column "
                                    + (heading.text().isEmpty()
                                            ? ColumnLetters.of(row.columnOf(column))
                                            : Problem.quote(heading.text())),
                            isMapped(heading) ? "the mapping leaves it out" : why(heading));
            return new HashMap<>();
        });
        String value = row.field(column);
        boolean varies = !first.computeIfAbsent(segment, added -> value).equals(value);
        if (heading.has(Word.RECOVERY) && !isMapped(heading) && value.matches(".*[1-9].*") && warned.add(column)) {
            log.warning("Column " + Problem.quote(heading.text())
                    + " is ignored, so no recoveries are taken off the losses.");
        }
        if (varies) {
            varies(row, heading, isMapped(heading));
            settled.set(column, !heading.has(Word.RECOVERY) || warned.contains(column));
        }
    }

    private void varies(Row row, Heading heading, boolean mapped) {
        String name = Problem.quote(heading.text());
        List<Choice> choices = List.of(unread.splitBy(heading.text()), Choice.ignoring(heading.text()));
        if (!heading.text().isEmpty()
                && !heading.role().isMeasure()
                && heading.role() != Role.CLAIM
                && !Amounts.isNumber(row.field(columns.headings().indexOf(heading)))) {
            unread = new Unread(
                    Stream.concat(unread.varying().stream(), Stream.of(heading.text()))
                            .distinct()
                            .toList(),
                    unread.segments(),
                    unread.claims());
            context.scan().amounts().describe(frame, unread);
        }
        if (heading.has(Word.CURRENCY) && !mapped) {
            log.problem(new Problem(
                    row.number(),
                    frame.column(heading.text()),
                    "one segment has amounts in more than one currency; in a mapping, name this column a segment, or ignore it if they have been converted",
                    choices));
        } else if (heading.has(Word.CURRENCY)) {
            log.warning("Column " + name
                    + " has more than one currency. The mapping ignores it, so the amounts count as being in one.");
        } else if (!mapped && heading.has(Word.GROUPING, Word.SEGMENT, Word.SCENARIO)) {
            log.doubt(
                    "Column " + name + " has several values and is ignored, so their rows make one segment.", choices);
        } else if (!mapped && heading.has(Word.AGE, Word.DEVELOPMENT) && unread.claims()) {
            log.warning("Column " + name + " is ignored, so each row counts as a claim of its own.");
        }
    }

    private boolean isMapped(Heading heading) {
        return context.mapping().columns().containsKey(heading.text());
    }

    private static String why(Heading heading) {
        if (heading.text().isEmpty()) {
            return "it has no heading";
        }
        if (heading.words().isEmpty()) {
            return "its heading is not known";
        }
        return heading.has(Word.RATIO, Word.TOTAL)
                ? "it holds totals or ratios"
                : heading.role() == Role.IGNORE ? "it holds nothing that is kept" : "the table is read without it";
    }
}
