package dev.reservewatch.actuarial.alert;

import dev.reservewatch.actuarial.assumptions.AlertAssumptions;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Restatement;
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
        double floor = settings.materiality() * Stakes.reserve(study);
        Stream<Finding> estimates = Stream.of(
                        new EmergenceRules(study).findings(),
                        new BookedRules(study).findings(),
                        BookedStanding.of(study).optional().flatMap(BookedStanding::finding).stream()
                                .toList(),
                        PriorRowRules.tailChecks(study),
                        ClaimsHandling.findings(study),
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
}
