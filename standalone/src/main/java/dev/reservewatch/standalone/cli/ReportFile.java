package dev.reservewatch.standalone.cli;

import dev.reservewatch.formats.Names;
import dev.reservewatch.report.committee.CommitteeReport;
import dev.reservewatch.report.committee.Subject;
import dev.reservewatch.standalone.CommandFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The committee report on some files, at the latest of their valuations. */
final class ReportFile {
    private ReportFile() {}

    static void write(Book book, Map<String, List<LocalDate>> valuations, Path file) {
        LocalDate date = valuations.values().stream()
                .flatMap(List::stream)
                .max(LocalDate::compareTo)
                .orElseThrow();
        List<Subject> subjects = new ArrayList<>();
        SortedMap<String, String> absent = new TreeMap<>();
        book.valuations().forEach((name, all) -> {
            if (all.contains(date)) {
                subjects.add(Subject.of(
                        name,
                        date,
                        Optional.ofNullable(all.lower(date)),
                        at -> book.study(name, at),
                        book.assumptions()));
            } else if (all.lower(date) != null && Names.source(name).equals(name)) {
                absent.put(name, "It was last valued at " + all.lower(date) + ".");
            }
        });
        try {
            Files.writeString(
                    file, new CommitteeReport(date, "the whole book", subjects, absent, null, List.of()).html());
        } catch (IOException e) {
            throw new CommandFailure("The report cannot be written to " + file + ".", e);
        }
    }
}
