package dev.reservewatch.formats.reading.layout;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Choice;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.spelling.Heading;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Word;
import dev.reservewatch.formats.reading.stated.TableFrame;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What each type of a ledger's rows stands for. */
final class LedgerTypes {
    private final FileScan scan;
    private final TableFrame frame;
    private final Map<String, Kind> kinds = new HashMap<>();

    /** What a row's amount is. */
    enum Kind {
        PAYMENT,
        RESERVE,
        RECOVERY,
        LEFT_OUT
    }

    LedgerTypes(FileScan scan, TableFrame frame) {
        this.scan = scan;
        this.frame = frame;
    }

    /** It refuses a type that is none of them, by its row and the heading of its column. */
    Kind of(String type, int row, String heading) {
        return kinds.computeIfAbsent(type, text -> classify(text, row, heading));
    }

    private Kind classify(String text, int row, String heading) {
        scan.sawHeading(text);
        Heading type = ClaimTable.heading(text, scan.mapping());
        if (type.role() == Role.PAID || type.role() == Role.CASE) {
            return type.role() == Role.PAID ? Kind.PAYMENT : Kind.RESERVE;
        }
        if (type.role() == Role.IGNORE && scan.mapping().columns().containsKey(text)) {
            scan.log().passed().add(frame.sheet(), "the rows of " + Problem.quote(text), "the mapping leaves them out");
            return Kind.LEFT_OUT;
        }
        if (type.role() == Role.IGNORE && type.has(Word.RECOVERY) && !type.has(Word.RESERVE)) {
            return Kind.RECOVERY;
        }
        throw new BadInputException(
                        row,
                        frame.column(heading),
                        Problem.quote(text)
                                + " is neither a payment nor a reserve; say which under columns in a mapping")
                .offering(Stream.of("paid", "case", "ignore")
                        .map(role -> Choice.ofColumns(text + ": " + role, List.of(text), role))
                        .toList());
    }
}
