package dev.reservewatch.report.committee;

import static dev.reservewatch.report.committee.Section.count;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.assumptions.JudgmentChanges;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.report.alerts.Alert;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a reserving committee is told of some segments at one valuation.
 *
 * @param scope such as "the whole book"
 * @param absent the reason for each segment that has no run at the valuation
 * @param alerts or null where none are kept
 * @param closed the exhibits of a close, if it is of one
 */
public record CommitteeReport(
        LocalDate valuation,
        String scope,
        List<Subject> subjects,
        SortedMap<String, String> absent,
        @Nullable List<Alert> alerts,
        List<Sheet> closed) {
    private static final int MOST_ROWS = 15;
    /** Of the unpaid of its kind. */
    private static final double MATERIAL = 0.05;

    /** Some sections that start on a new page. */
    record Chapter(String title, List<Section> sections) {}

    /** One page, which needs no other file. */
    public String html() {
        return ReportPage.of(
                "Reserves at " + valuation,
                "For " + scope + ". Estimates are the selection, undiscounted, for the months earned by then.",
                chapters());
    }

    private List<Chapter> chapters() {
        List<Totals> kinds = counted().stream()
                .sorted(Comparator.comparing((Subject one) -> -Math.abs(one.unpaid()))
                        .thenComparing(Subject::name))
                .collect(groupingBy(Subject::kind, TreeMap::new, toList()))
                .values()
                .stream()
                .sorted(Comparator.comparing(some -> -some.size()))
                .map(Totals::new)
                .toList();
        List<Chapter> chapters = new ArrayList<>();
        if (!closed.isEmpty()) {
            chapters.add(new Chapter(
                    "The close",
                    closed.stream()
                            .map(sheet -> new Section(sheet.title(), List.of(), List.of(), List.of(sheet)))
                            .toList()));
        }
        kinds.forEach(kind -> chapters.add(new Chapter(
                (kind.subjects().size() == 1
                                ? kind.subjects().get(0).name()
                                : count(kind.subjects().size(), "segment")) + " ("
                        + kind.subjects().get(0).kind() + ")",
                kind.sections())));
        chapters.add(new Chapter("For attention", List.of(attention(), judgments(), caveats())));
        for (Totals kind : kinds) {
            double size = kind.subjects().stream()
                    .mapToDouble(one -> Math.abs(one.unpaid()))
                    .sum();
            kind.subjects().stream()
                    .filter(one -> kind.subjects().size() > 1 && Math.abs(one.unpaid()) > MATERIAL * size)
                    .forEach(one -> chapters.add(
                            new Chapter(one.name() + " (" + one.kind() + ")", new Totals(List.of(one)).sections())));
        }
        return chapters;
    }

    /** The losses of a layer or a sum are in other segments already. */
    private List<Subject> apart() {
        Set<String> names = subjects.stream().map(Subject::name).collect(toSet());
        return subjects.stream()
                .filter(one -> Names.source(one.name()).equals(one.name()) || !names.contains(Names.source(one.name())))
                .filter(one ->
                        Collections.disjoint(one.study().assumptions().sum().of(), names))
                .toList();
    }

    private List<Subject> counted() {
        return apart().stream().filter(one -> one.total().unpaid() != null).toList();
    }

    private Section attention() {
        if (alerts == null) {
            return Section.of(
                    "Alerts",
                    "This report was made from files. Only the running system keeps alerts and their comments.");
        }
        Sheet.Builder table = Sheet.titled("Alerts")
                .text("segment")
                .amounts("at_stake")
                .text("message", "comment")
                .note(
                        "An alert can measure past periods by today's assumptions, where actual against expected takes those of the time.");
        alerts.stream()
                .sorted(Comparator.comparing(alert -> -alert.atStake() * alert.units()))
                .limit(MOST_ROWS)
                .forEach(alert -> table.row(
                        alert.segment(),
                        alert.atStake(),
                        alert.message(),
                        Optional.ofNullable(alert.acknowledgement())
                                .map(seen -> seen.comment() + " (" + seen.by() + ")")
                                .orElse("Not acknowledged")));
        long open =
                alerts.stream().filter(alert -> alert.acknowledgement() == null).count();
        return Section.of(
                "Alerts",
                alerts.isEmpty()
                        ? "No alert stands at this date."
                        : "Of " + count(alerts.size(), "alert") + " at this date, " + open + " still "
                                + (open == 1 ? "awaits" : "await") + " a comment." + largest(alerts.size()),
                table.build());
    }

    private static String largest(int rows) {
        return rows > MOST_ROWS ? " These are the " + MOST_ROWS + " largest." : "";
    }

    private Section judgments() {
        record Made(Subject by, JudgmentChanges.Change change) {}
        List<Made> all = subjects.stream()
                .flatMap(one -> one.judgments().stream().map(change -> new Made(one, change)))
                .sorted(Comparator.comparing(made -> -Math.abs(requireNonNullElse(made.change.moved(), 0.0))))
                .toList();
        Sheet.Builder table = Sheet.titled("Changed judgments")
                .text("segment", "change", "reason")
                .amounts("unpaid")
                .note(JudgmentChanges.ORDER_MATTERS)
                .note(
                        "A reason is that of the version now in force, which may have carried the change over from one in between.");
        all.stream()
                .limit(MOST_ROWS)
                .forEach(made -> table.row(
                        made.by.name(), made.change.words(), made.by.reasonFor(made.change), made.change.moved()));
        return Section.of(
                "Changed judgments",
                (all.isEmpty() ? "No assumption" : count(all.size(), "assumption"))
                        + " changed since the previous valuation." + largest(all.size()),
                table.build());
    }

    /** What is left out comes first, and then the guesses, caps and fallbacks of the largest segments. */
    private Section caveats() {
        Map<String, String> caveats = new LinkedHashMap<>();
        absent.forEach((name, reason) -> caveats.put(name, "Left out. " + reason));
        apart().stream()
                .filter(one -> one.total().unpaid() == null)
                .forEach(one -> caveats.put(
                        one.name(),
                        "Left out. "
                                + (one.total().declined()
                                        ? one.total().note()
                                        : "It has no paid losses. Its selected ultimate is "
                                                + Section.money(requireNonNull(
                                                        one.total().ultimate()))
                                                + Optional.ofNullable(
                                                                one.total().ibnr())
                                                        .map(ibnr -> ", with IBNR of " + Section.money(ibnr))
                                                        .orElse("")
                                                + ".")));
        int leftOut = caveats.size();
        counted().stream()
                .sorted(Comparator.comparing(one -> -Math.abs(one.unpaid())))
                .forEach(one -> one.total().notes().stream()
                        .filter(note -> note.kind() != Note.Kind.REMARK)
                        .forEach(note -> caveats.merge(one.name(), note.text(), (some, more) -> some + " " + more)));
        Sheet.Builder table = Sheet.titled("Data caveats").text("segment", "caveat");
        caveats.entrySet().stream()
                .limit(2L * MOST_ROWS)
                .forEach(caveat -> table.row(caveat.getKey(), caveat.getValue()));
        return Section.of(
                "Data caveats",
                "The totals leave out " + count(leftOut, "segment") + ". A guess, a cap or a fallback bears on "
                        + count(caveats.size() - leftOut, "counted segment") + "."
                        + (caveats.size() > 2 * MOST_ROWS ? " These are the first " + 2 * MOST_ROWS + "." : ""),
                table.build());
    }
}
