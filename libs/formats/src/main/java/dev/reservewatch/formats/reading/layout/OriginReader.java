package dev.reservewatch.formats.reading.layout;

import dev.reservewatch.formats.reading.spelling.Heading;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Times;
import dev.reservewatch.formats.reading.spelling.When;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads one table's origins. They are numbers only if the first is a low one, under a heading that names origins or nothing. */
final class OriginReader {
    private final FileScan scan;
    private @Nullable Boolean numbered;

    OriginReader(FileScan scan) {
        this.scan = scan;
    }

    Optional<When> of(String text, Heading heading) {
        return scan.origin(text)
                .or(() -> Times.numbered(text)
                        .filter(when -> when instanceof When.Numbered origin && allows(origin, heading)));
    }

    private boolean allows(When.Numbered origin, Heading heading) {
        return numbered != null
                ? numbered.booleanValue()
                : origin.fromLatest()
                        || (origin.number() <= 1
                                && (heading.role() == Role.ORIGIN
                                        || heading.words().isEmpty()));
    }

    /** For a row that is taken as data. */
    When take(String text, Heading heading) {
        When origin = of(text, heading).orElseThrow();
        if (numbered == null && !(origin instanceof When.Prior)) {
            numbered = origin instanceof When.Numbered;
        }
        return origin;
    }
}
