package dev.reservewatch.formats.reading.layout;

import static java.util.stream.Collectors.joining;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Choice;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.grid.Row;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.spelling.Heading;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Times;
import dev.reservewatch.formats.reading.spelling.Word;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A header's columns with their roles. */
record Columns(List<Heading> headings, Mapping mapping) {
    static Columns of(Row row, Mapping mapping) {
        Columns read = new Columns(
                IntStream.range(0, row.size())
                        .mapToObj(i -> mapping.heading(row.field(i)))
                        .toList(),
                mapping);
        boolean hasOrigin = read.has(Role.ORIGIN);
        boolean hasWhen = read.has(Role.VALUATION) || read.has(Role.AGE) || read.has(Role.DEVELOPMENT);
        boolean hasStart =
                read.headings.stream().anyMatch(heading -> heading.role() == Role.ORIGIN && heading.has(Word.START));
        return new Columns(
                read.headings.stream()
                        .map(heading -> {
                            boolean open = heading.role() == Role.TIME
                                    || (heading.role() == Role.ORIGIN_END
                                            && !hasStart
                                            && !mapping.columns().containsKey(heading.text()));
                            return !open
                                    ? heading
                                    : heading.as(!hasOrigin ? Role.ORIGIN : hasWhen ? Role.IGNORE : Role.VALUATION);
                        })
                        .toList(),
                mapping);
    }

    Heading at(int column) {
        return headings.get(column);
    }

    List<Integer> of(Role role) {
        return IntStream.range(0, headings.size())
                .filter(i -> at(i).role() == role)
                .boxed()
                .toList();
    }

    boolean has(Role role) {
        return headings.stream().anyMatch(heading -> heading.role() == role);
    }

    boolean isLong() {
        return has(Role.ORIGIN)
                && (has(Role.VALUE)
                        || headings.stream().anyMatch(heading -> heading.role().isMeasure()))
                && headings.stream()
                        .allMatch(heading -> heading.role() != Role.ORIGIN
                                || Times.origin(heading.text()).isEmpty());
    }

    /** Rows with a key, an origin period and a development lag are a triangle's cells, whatever the key is called. */
    boolean listsClaims() {
        boolean byLag = headings.stream()
                .anyMatch(heading -> heading.has(Word.DEVELOPMENT)
                        ? heading.role() != Role.IGNORE && !heading.has(Word.DATE)
                        : heading.text().equalsIgnoreCase("lag"));
        return has(Role.CLAIM)
                && !(byLag
                        && !has(Role.VALUATION)
                        && !has(Role.TRANSACTION)
                        && of(Role.ORIGIN).stream().noneMatch(i -> at(i).has(Word.DATE))
                        && of(Role.CLAIM).stream().noneMatch(this::isMapped));
    }

    /** A row for each origin, with no date of its own, and with what methods made of it. */
    boolean areResults() {
        return Stream.of(Role.VALUATION, Role.AGE, Role.DEVELOPMENT).noneMatch(this::has)
                && headings.stream()
                        .anyMatch(heading -> heading.has(
                                Word.METHOD, Word.PROJECTED, Word.ULTIMATE, Word.IBNR, Word.RESERVE, Word.RATIO))
                && headings.stream()
                        .anyMatch(heading ->
                                heading.role().isMeasure() && !heading.role().isVolume());
    }

    /** By heading, but for ages and dates. */
    Map<String, String> roles() {
        Map<String, String> roles = new LinkedHashMap<>();
        headings.stream()
                .filter(heading -> !heading.text().isEmpty()
                        && Times.development(heading.text()).isEmpty()
                        && !WideHeader.isLink(heading.text()))
                .forEach(heading -> roles.put(heading.text(), Labels.of(heading.role())));
        return roles;
    }

    boolean isMapped(int column) {
        return mapping.columns().containsKey(at(column).text());
    }

    /** Those that the mapping names, or else the one called segment, or else every one that groups the rows. */
    List<Integer> segments() {
        List<Integer> all = narrow(
                narrow(of(Role.SEGMENT), this::isMapped), i -> at(i).words().equals(Set.of(Word.SEGMENT)));
        boolean coded = all.stream().anyMatch(i -> at(i).has(Word.GROUP_CODE));
        return all.stream()
                .filter(i -> !(coded && at(i).text().equalsIgnoreCase("grname")))
                .sorted(Comparator.comparing(i -> at(i).has(Word.GROUP_CODE)))
                .toList();
    }

    /** The column of a measure; or several, if the mapping adds them. */
    List<Integer> measure(Role role, TableContext context) {
        List<Integer> found = narrow(of(role), this::isMapped);
        if (found.isEmpty() || isMapped(found.get(0))) {
            return found;
        }
        boolean ceded = found.stream().anyMatch(i -> at(i).has(Word.CEDED));
        boolean grossLosses =
                headings.stream().anyMatch(heading -> heading.role().accumulates() && heading.has(Word.GROSS));
        if (role == Role.VALUE || role == Role.FIELD || role == Role.EXPOSURE) {
            found = narrow(found, i -> !at(i).text().toLowerCase(Locale.ROOT).contains("payroll"));
            found = narrow(found, i -> at(i).text().equalsIgnoreCase(role.name()));
        }
        found = narrow(found, i -> !at(i).has(Word.INCREMENTAL));
        found = narrow(found, i -> !at(i).has(Word.WRITTEN));
        // Direct, ceded and net premium together are Schedule P's, whose losses are net.
        found = role == Role.PREMIUM && ceded && !grossLosses ? narrow(found, i -> at(i).has(Word.NET)) : found;
        if (found.size() > 1) {
            throw ambiguous(found, role, context);
        }
        return found;
    }

    BadInputException ambiguous(List<Integer> found, Role role, TableContext context) {
        List<String> names = found.stream().map(i -> at(i).text()).distinct().toList();
        List<Choice> choices = new ArrayList<>(names.stream()
                .map(name -> Choice.ofColumns("Use " + name, List.of(name), Labels.of(role)))
                .toList());
        if (role.isMeasure()
                && found.stream()
                        .noneMatch(i -> at(i).has(Word.GROSS, Word.NET, Word.CEDED, Word.TOTAL, Word.METHOD))) {
            choices.add(Choice.ofColumns("Add them up", names, Labels.of(role)));
        }
        boolean oneMayBeCount = role == Role.REPORTED
                && found.stream().filter(i -> Mapping.isBareReported(at(i))).count() == 1;
        choices.addAll(oneMayBeCount ? Choice.ofOption("reported", "count") : List.of());
        return names.size() < found.size()
                ? context.refusal(
                        "two columns are headed " + Problem.quote(names.get(0)) + "; give each its own heading")
                : context.refusal(names.stream().limit(5).map(Problem::quote).collect(joining(" and "))
                                + " could each be " + Labels.of(role) + "; say which under columns in a mapping"
                                + (oneMayBeCount ? ", or give the option reported: count" : ""))
                        .offering(choices);
    }

    static List<Integer> narrow(List<Integer> columns, Predicate<Integer> preferred) {
        List<Integer> kept = columns.stream().filter(preferred).toList();
        return kept.isEmpty() ? columns : kept;
    }

    static String whyNoHeader(@Nullable Row likeliest, Mapping mapping) {
        if (likeliest == null) {
            return "the table has no rows of data";
        }
        return (of(likeliest, mapping).has(Role.ORIGIN)
                        ? "no column holds a measure such as paid or reported, and no ages or dates run across"
                        : "no header names an origin column, such as origin or accident year, or has ages across")
                + "; name the columns in a mapping if they go by other words";
    }
}
