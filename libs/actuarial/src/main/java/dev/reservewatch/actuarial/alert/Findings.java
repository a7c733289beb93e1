package dev.reservewatch.actuarial.alert;

import dev.reservewatch.actuarial.assumptions.AlertAssumptions;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Restatement;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Applies every rule that needs no clock. The same run always gives the same findings. */
public final class Findings {
    private Findings() {}

    /**
     * The material findings, largest first.
     *
     * @param restated the amounts on this run's own diagonal that differ from those first stated
     */
    public static List<Finding> of(Study study, List<Restatement> restated) {
        AlertAssumptions settings = study.assumptions().alerts();
        double floor = settings.materiality() * reserve(study);
        Stream<Finding> estimates = Stream.of(
                        new EmergenceRules(study).findings(),
                        new BookedRules(study).findings(),
                        PriorRowRules.tailChecks(study),
                        DataRules.incomplete(study))
                .flatMap(List::stream)
                .filter(finding -> finding.atStake() >= floor || finding.rule() == AlertAssumptions.Rule.INCOMPLETE);
        return Stream.of(
                        estimates,
                        PriorRowRules.caseShortfall(study).stream(),
                        DataRules.restated(restated, settings.materiality()).stream())
                .flatMap(findings -> findings)
                .filter(finding -> Double.isFinite(finding.atStake())
                        && finding.atStake() >= settings.minimum()
                        && !settings.disabled().contains(finding.rule()))
                .sorted(Comparator.comparingDouble(Finding::atStake).reversed())
                .toList();
    }

    /** The size against which a finding is material: the selected unpaid, or the IBNR where nothing is paid. */
    public static double reserve(Study study) {
        return Math.abs(study.snapshot().cohorts().stream()
                .mapToDouble(cohort -> reserve(study, cohort))
                .sum());
    }

    static double reserve(Study study, Cohort cohort) {
        Snapshot snapshot = study.snapshot();
        return study.ultimate(Methods.SELECTED, cohort)
                .flatMap(ultimate -> snapshot.losses(Basis.PAID, cohort)
                        .or(() -> snapshot.losses(Basis.REPORTED, cohort))
                        .map(losses -> ultimate - losses.latest()))
                .optional()
                .orElse(0.0);
    }
}
