package dev.reservewatch.actuarial.alert;

import dev.reservewatch.actuarial.reference.CanonicalCsv;
import dev.reservewatch.actuarial.reference.Settings;
import dev.reservewatch.actuarial.reference.Sources;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.List;
import java.util.Map;

/** The invented books, and what the rules find at a book's last valuation. */
final class Watched {
    /** The segment of a file that names none. */
    static final String ONLY = "only";

    private Watched() {}

    static Map<String, Experience> book(String file) {
        String csv = Sources.text(Sources.ROOT.resolve("libs/actuarial/src/test/resources/books/" + file));
        return csv.startsWith("segment")
                ? CanonicalCsv.segments(csv)
                : Map.of(ONLY, CanonicalCsv.experience(datesForQuarters(csv)));
    }

    private static String datesForQuarters(String csv) {
        return csv.replace("Q1,", "-03-31,")
                .replace("Q2,", "-06-30,")
                .replace("Q3,", "-09-30,")
                .replace("Q4,", "-12-31,");
    }

    static Study study(Experience data, String... settings) {
        return new Study(Snapshot.of(data, data.valuations().last()), Settings.of(settings));
    }

    static List<Finding> findings(Experience data, String... settings) {
        return Findings.of(study(data, settings), List.of());
    }
}
