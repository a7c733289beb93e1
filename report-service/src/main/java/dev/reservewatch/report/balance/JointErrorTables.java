package dev.reservewatch.report.balance;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Component;
import dev.reservewatch.actuarial.liability.JointErrors;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.report.book.Money;
import dev.reservewatch.report.runs.LoadedRun;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The errors of correlated segments, as tables. */
public record JointErrorTables(List<String> segments, JointErrors errors) {
    private static final int MOST_SEGMENTS = 20;

    public static JointErrorTables of(
            List<LoadedRun> runs, Basis basis, JointErrors.Model model, @Nullable Integer jointSteps) {
        long kinds = runs.stream()
                .map(run -> List.of(
                        run.header().valuation(),
                        run.study().assumptions().view(),
                        run.study().assumptions().component() == Component.RECOVERIES,
                        new Money(
                                run.study().assumptions().currency(),
                                run.study().assumptions().units())))
                .distinct()
                .count();
        if (runs.size() < 2 || runs.size() > MOST_SEGMENTS || kinds > 1 || overlap(runs)) {
            throw new BadInputException(
                    null,
                    "segment",
                    "give from 2 to " + MOST_SEGMENTS
                            + " segments, at one valuation and in one currency, unit and view, that can be added: no recoveries beside losses, and none inside another");
        }
        Outcome<JointErrors> errors =
                JointErrors.of(runs.stream().map(LoadedRun::study).toList(), basis, model, jointSteps);
        return new JointErrorTables(
                runs.stream().map(run -> run.header().segment()).toList(),
                errors.optional().orElseThrow(() -> Api.conflict(errors.whyDeclined())));
    }

    private static boolean overlap(List<LoadedRun> runs) {
        List<String> names = runs.stream().map(run -> run.header().segment()).toList();
        return names.stream().anyMatch(name -> !Names.source(name).equals(name) && names.contains(Names.source(name)))
                || runs.stream()
                        .anyMatch(run -> !Collections.disjoint(
                                run.study().assumptions().sum().of(), names));
    }

    public Sheet reserves() {
        Sheet.Builder sheet = Sheet.titled("Joint errors")
                .text("segment")
                .amounts("reserve", "std_error", "process_error", "parameter_error");
        BiConsumer<String, JointErrors.Reserve> add =
                (name, own) -> sheet.row(name, own.reserve(), own.stdError(), own.process(), own.parameter());
        IntStream.range(0, segments.size())
                .forEach(i -> add.accept(segments.get(i), errors.segments().get(i)));
        add.accept(Line.TOTAL, errors.total());
        return sheet.note(
                        "A reserve is the ultimate less the losses of the basis, by volume-weighted factors, with no tail or prior row.")
                .build();
    }

    public Sheet steps() {
        Sheet.Builder sheet = Sheet.titled("Joint steps")
                .counts("age", "link_ratios")
                .text("segment", "other")
                .factors("factor", "other_factor", "correlation");
        for (JointErrors.Step step : errors.steps()) {
            Iterator<Double> correlations = step.correlations().iterator();
            for (int a = 0; a < segments.size(); a++) {
                for (int b = a + 1; b < segments.size(); b++) {
                    double correlation = correlations.next();
                    sheet.row(
                            step.age(),
                            step.links(),
                            segments.get(a),
                            segments.get(b),
                            step.factors().get(a),
                            step.factors().get(b),
                            step.joint() ? correlation : null);
                }
            }
        }
        return sheet.note("A step with no correlation is not joint.").build();
    }
}
