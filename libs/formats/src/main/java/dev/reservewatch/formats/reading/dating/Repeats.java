package dev.reservewatch.formats.reading.dating;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.reservewatch.formats.Choice;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.When;
import dev.reservewatch.formats.reading.stated.StatedAmount;
import dev.reservewatch.formats.reading.stated.StatedAmounts;
import dev.reservewatch.formats.reading.stated.TableFrame;
import dev.reservewatch.formats.reading.stated.Unread;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Settles what two amounts for one cell mean. */
record Repeats(StatedAmounts file, Mapping mapping, ReadingLog log) {
    /** The cell is named as a message would name it. */
    DatedAmounts.Entry join(DatedAmounts.Entry held, DatedAmounts.Entry next, Supplier<String> cell) {
        StatedAmount stated = next.stated();
        TableFrame frame = stated.place().frame();
        boolean sameTable = frame.equals(held.stated().place().frame());
        boolean mayAdd =
                sameTable && !stated.source().role().isVolume() && held.stated().row() != stated.row();
        boolean partsOfRow =
                stated.source().sums() && sameTable && held.stated().row() == stated.row();
        if (partsOfRow || (mayAdd && mapping.repeats() == Mapping.Repeats.ADD)) {
            return new DatedAmounts.Entry(held.amount().add(next.amount()), stated);
        }
        if (held.amount().compareTo(next.amount()) != 0 || stated.source().sums()) {
            conflict(held, next, cell.get(), mayAdd);
        } else if (mayAdd && mapping.repeats() == null && next.amount().signum() != 0) {
            equal(
                    stated,
                    file.unread(frame),
                    cell.get() + " is " + next.amount().toPlainString() + " here and in " + where(held));
        }
        return held;
    }

    private void conflict(DatedAmounts.Entry held, DatedAmounts.Entry next, String cell, boolean mayAdd) {
        TableFrame first = held.stated().place().frame();
        TableFrame frame = next.stated().place().frame();
        Unread unread = frame.equals(first) ? file.unread(frame) : Unread.NONE;
        log.problem(new Problem(
                next.stated().row(),
                next.stated().column(),
                cell + " is " + next.amount().toPlainString() + " here and "
                        + held.amount().toPlainString() + " in " + where(held) + "; " + advice(unread, mayAdd),
                frame.equals(first) ? choices(unread, mayAdd ? List.of("add") : List.of()) : apart(first, frame)));
    }

    private static List<Choice> apart(TableFrame one, TableFrame other) {
        List<Choice> choices = new ArrayList<>(List.of(other.leavingOut(), one.leavingOut()));
        if (!one.sheet().equals(other.sheet())) {
            choices.add(
                    0,
                    new Choice(
                            "A segment for each sheet",
                            Map.of(
                                    "sheets",
                                    Map.of(
                                            one.sheet(),
                                            Map.of("segment", one.sheet()),
                                            other.sheet(),
                                            Map.of("segment", other.sheet())))));
        }
        return choices;
    }

    private static String where(DatedAmounts.Entry entry) {
        String sheet = entry.stated().place().frame().sheet();
        return "row " + entry.stated().row() + (sheet.isEmpty() ? "" : " of sheet " + Problem.quote(sheet));
    }

    /** Equal increments, or equal claims, are as likely as a row that was copied. */
    private void equal(StatedAmount stated, Unread unread, String found) {
        boolean incremental = mapping.amounts() != null
                ? mapping.amounts() != Mapping.Accumulation.CUMULATIVE
                : Objects.equals(stated.source().incremental(), true);
        if (incremental || unread.claims()) {
            log.problem(new Problem(
                    stated.row(),
                    stated.column(),
                    found + "; give the option repeats: add or once",
                    choices(unread, List.of("add", "once"))));
        } else {
            log.doubt(
                    "Some cells are given twice with the same amount, and count once. To add them, give the option repeats: add.",
                    choices(unread, List.of("add", "once")));
        }
    }

    private static String advice(Unread unread, boolean mayAdd) {
        String split = unread.varying().isEmpty()
                ? "if they are different segments, say so in a mapping"
                : "if " + unread.varying().stream().limit(3).map(Problem::quote).collect(joining(" or "))
                        + " tells them apart, name it a segment under columns in a mapping";
        return split + (mayAdd ? ", or give the option repeats: add" : "");
    }

    private static List<Choice> choices(Unread unread, List<String> repeats) {
        return Stream.concat(
                        unread.varying().stream().limit(3).map(unread::splitBy),
                        Choice.ofOption("repeats", repeats.toArray()).stream())
                .toList();
    }

    /** A workbook often has a triangle twice. Its increments are left out if each origin's add up to its latest cumulative amount. */
    List<StatedAmount> withoutIncrementsOfOthers(List<StatedAmount> amounts, Amounts.Mark decimal) {
        Map<Triangle, Map<When, List<BigDecimal>>> triangles = new LinkedHashMap<>();
        amounts.stream()
                .filter(stated -> stated.place().frame().wide()
                        && stated.source().role().accumulates()
                        && stated.amount().value().signum() != 0)
                .forEach(stated -> triangles
                        .computeIfAbsent(Triangle.of(stated), added -> new HashMap<>())
                        .computeIfAbsent(stated.place().origin(), added -> new ArrayList<>())
                        .add(stated.amount().under(decimal)));
        Set<Triangle> repeated = triangles.keySet().stream()
                .filter(Triangle::incremental)
                .filter(steps -> triangles.entrySet().stream()
                        .anyMatch(whole -> !whole.getKey().incremental
                                && whole.getKey().role == steps.role
                                && addUpTo(requireNonNull(triangles.get(steps)), whole.getValue())))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        repeated.forEach(steps -> log.passed()
                .add(
                        steps.frame.sheet(),
                        "the table under row " + steps.frame.headerRow(),
                        "it has the increments of another"));
        return repeated.isEmpty()
                ? amounts
                : amounts.stream()
                        .filter(stated -> !repeated.contains(Triangle.of(stated)))
                        .toList();
    }

    private record Triangle(TableFrame frame, Role role, boolean incremental) {
        static Triangle of(StatedAmount stated) {
            return new Triangle(
                    stated.place().frame(),
                    stated.source().role(),
                    Objects.equals(stated.source().incremental(), true));
        }
    }

    /** Each increment may have been rounded. */
    private static boolean addUpTo(Map<When, List<BigDecimal>> increments, Map<When, List<BigDecimal>> totals) {
        return increments.keySet().equals(totals.keySet())
                && increments.entrySet().stream().allMatch(origin -> {
                    List<BigDecimal> row = requireNonNull(totals.get(origin.getKey()));
                    return origin.getValue().stream()
                                    .reduce(BigDecimal.ZERO, BigDecimal::add)
                                    .subtract(row.get(row.size() - 1))
                                    .abs()
                                    .doubleValue()
                            <= origin.getValue().size();
                });
    }
}
