package dev.reservewatch.report.committee;

import static dev.reservewatch.report.committee.Section.count;
import static dev.reservewatch.report.committee.Section.money;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.alert.BookedStanding;
import dev.reservewatch.actuarial.drift.ActualVersusExpected;
import dev.reservewatch.actuarial.drift.AnalysisOfChange;
import dev.reservewatch.actuarial.range.Adequacy;
import dev.reservewatch.actuarial.range.CombinedRange;
import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.range.Range;
import dev.reservewatch.actuarial.range.SmoothRange;
import dev.reservewatch.actuarial.range.TotalRange;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.writing.Sheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sections on some segments that can be added. Each has a selected unpaid, and the largest comes first. */
record Totals(List<Subject> subjects) {
    private static final int MOST_ROWS = 25;
    private static final double LOW = 0.05;
    private static final double HIGH = 0.95;

    List<Section> sections() {
        return Stream.of(Optional.of(position()), movement(), emergence(), adequacy())
                .flatMap(Optional::stream)
                .toList();
    }

    double unpaid() {
        return subjects.stream().mapToDouble(Subject::unpaid).sum();
    }

    private Section position() {
        Sheet.Builder table = Sheet.titled("Position")
                .text(subjects.size() == 1 ? "origin" : "segment")
                .amounts("paid", "ibnr", "unpaid", "ultimate");
        if (subjects.size() == 1) {
            subjects.get(0)
                    .selected()
                    .lines()
                    .forEach(
                            line -> table.row(line.origin(), line.paid(), line.ibnr(), line.unpaid(), line.ultimate()));
        } else {
            subjects.stream().limit(MOST_ROWS).forEach(one -> add(table, one.name(), List.of(one)));
            if (subjects.size() > MOST_ROWS) {
                add(table, count(subjects.size() - MOST_ROWS, "other"), subjects.subList(MOST_ROWS, subjects.size()));
            }
            add(table, Sheet.TOTAL, subjects);
        }
        return new Section(
                "Position",
                Stream.of(List.of("The selected unpaid is " + money(unpaid()) + "."), range(), doubts())
                        .flatMap(List::stream)
                        .toList(),
                List.of(),
                List.of(table.build()));
    }

    private static void add(Sheet.Builder table, String name, List<Subject> some) {
        table.row(
                name, sum(some, Line::paid), sum(some, Line::ibnr), sum(some, Line::unpaid), sum(some, Line::ultimate));
    }

    /** Blank unless every one has it. */
    private static @Nullable Double sum(List<Subject> some, Function<Line, @Nullable Double> amount) {
        List<Double> given = some.stream()
                .flatMap(one -> Stream.ofNullable(amount.apply(one.total())))
                .toList();
        return given.size() == some.size() ? Numbers.sum(given) : null;
    }

    private List<String> doubts() {
        int guessed = (int) subjects.stream().filter(Subject::restsOnAGuess).count();
        return guessed == 0
                ? List.of()
                : List.of(
                        "The estimate for " + count(guessed, "segment")
                                + " rests on a guess or on a single valuation, and so do the range and the chances here. See the data caveats.");
    }

    private List<String> range() {
        int without =
                (int) subjects.stream().filter(one -> one.range().isEmpty()).count();
        if (without == subjects.size()) {
            return List.of("There is no range.");
        }
        Range range = together(subjects);
        String span =
                "Nine outcomes in ten lie between " + money(range.at(LOW)) + " and " + money(range.at(HIGH)) + ".";
        return without == 0
                ? List.of(span)
                : List.of(
                        span,
                        "That is too narrow, since it takes " + count(without, "segment")
                                + " with no range as certain.");
    }

    private static SmoothRange together(List<Subject> some) {
        List<TotalRange> ranges = some.stream()
                .map(one -> one.range().orElse(TotalRange.certain(one.unpaid())))
                .toList();
        return ranges.size() == 1 ? ranges.get(0).range() : new CombinedRange(ranges, Horizon.ULTIMATE);
    }

    private Optional<Section> movement() {
        List<AnalysisOfChange> changes = Outcome.answers(subjects, Subject::change);
        if (changes.isEmpty()) {
            return Optional.empty();
        }
        Map<AnalysisOfChange.Cause, Double> steps = new LinkedHashMap<>();
        changes.forEach(change -> change.steps()
                .forEach(step -> steps.merge(step.name(), step.amount().doubleValue(), Double::sum)));
        double opening = changes.stream()
                .mapToDouble(change -> change.opening().doubleValue())
                .sum();
        double development = changes.stream()
                .mapToDouble(change -> change.closingUltimate()
                        .minus(change.openingUltimate())
                        .priorYears()
                        .doubleValue())
                .sum();
        List<Section.Bar> bars = new ArrayList<>(List.of(new Section.Bar("Opening", 0, opening, Section.Shade.LEVEL)));
        double level = opening;
        for (Map.Entry<AnalysisOfChange.Cause, Double> step : steps.entrySet()) {
            if (Math.round(step.getValue()) != 0) {
                bars.add(new Section.Bar(
                        Labels.words(step.getKey()),
                        level,
                        level + step.getValue(),
                        step.getValue() > 0 ? Section.Shade.RISE : Section.Shade.FALL));
            }
            level += step.getValue();
        }
        bars.add(new Section.Bar("Closing", 0, level, Section.Shade.LEVEL));
        return Optional.of(new Section(
                "Movement",
                List.of(
                        scope(changes.size(), "can be compared with an earlier valuation")
                                + "Since the previous valuation, unpaid " + (level < opening ? "fell" : "rose") + " by "
                                + money(Math.abs(level - opening)) + ", from " + money(opening) + ".",
                        Math.round(development) == 0
                                ? "Prior years did not develop."
                                : "Prior-year development was " + money(Math.abs(development))
                                        + (development > 0 ? ", adverse." : ", favourable."),
                        "Each bar is an effect on the unpaid."),
                bars,
                List.of()));
    }

    private String scope(int some, String what) {
        return some == subjects.size()
                ? ""
                : "This covers the " + some + " of " + subjects.size() + " segments that " + what + ". ";
    }

    private Optional<Section> emergence() {
        Sheet.Builder table =
                Sheet.titled("Actual against expected").text("losses").amounts("expected", "actual", "difference");
        List<String> sentences = new ArrayList<>();
        for (Basis basis : Basis.values()) {
            List<ActualVersusExpected> all = subjects.stream()
                    .flatMap(one -> Stream.ofNullable(one.earlier())
                            .flatMap(from ->
                                    ActualVersusExpected.of(from, one.study().snapshot(), basis).optional().stream()))
                    .toList();
            double expected =
                    all.stream().mapToDouble(ActualVersusExpected::expected).sum();
            double actual =
                    all.stream().mapToDouble(ActualVersusExpected::actual).sum();
            if (!all.isEmpty()) {
                table.row(Labels.words(basis), expected, actual, actual - expected);
                sentences.add(scope(all.size(), "had a " + basis.label() + " pattern") + Labels.words(basis)
                        + " losses moved by " + money(Math.abs(actual - expected))
                        + (actual < expected ? " less" : " more") + " than expected.");
            }
        }
        return sentences.isEmpty()
                ? Optional.empty()
                : Optional.of(new Section("Actual against expected", sentences, List.of(), List.of(table.build())));
    }

    private Optional<Section> adequacy() {
        Map<Subject, BookedStanding> standings = new LinkedHashMap<>();
        subjects.forEach(
                one -> BookedStanding.of(one.study()).optional().ifPresent(standing -> standings.put(one, standing)));
        if (standings.isEmpty()) {
            return Optional.empty();
        }
        double booked =
                standings.values().stream().mapToDouble(BookedStanding::booked).sum();
        Adequacy whole = Adequacy.of(together(List.copyOf(standings.keySet())), booked);
        Sheet.Builder table = Sheet.titled("Reserves that look short")
                .text("segment")
                .amounts("booked", "selected")
                .percents("chance_of_10%_adverse");
        standings.entrySet().stream()
                .filter(one -> one.getValue().isShort() && subjects.size() > 1)
                .sorted(Comparator.comparing(one -> -one.getValue().adequacy().shortfall()))
                .limit(MOST_ROWS)
                .forEach(one -> table.row(
                        one.getKey().name(),
                        one.getValue().booked(),
                        one.getValue().selected(),
                        one.getValue().adequacy().adverseChance()));
        return Optional.of(Section.of(
                "Adequacy",
                scope(standings.size(), "have booked reserves and a range") + "The booked unpaid is " + money(booked)
                        + ", against a selection of "
                        + money(standings.values().stream()
                                .mapToDouble(BookedStanding::selected)
                                .sum())
                        + ". The chance that it is enough is " + chance(whole.level())
                        + ", and that it runs off more than 10% adverse is " + chance(whole.adverseChance()) + "."
                        + (table.build().rows().isEmpty() ? "" : " These look short."),
                table.build()));
    }

    private static String chance(double chance) {
        return chance < 0.005 ? "under 1%" : chance >= 0.995 ? "over 99%" : Math.round(100 * chance) + "%";
    }
}
