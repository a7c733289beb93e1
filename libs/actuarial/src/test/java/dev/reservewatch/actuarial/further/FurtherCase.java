package dev.reservewatch.actuarial.further;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.reference.Sources;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Runs a reference triangle under a row's settings, and finds each of its figures in the result. */
final class FurtherCase {
    /** Our setting for each of the reference's. */
    private static final Map<String, String> KEYS = Map.ofEntries(
            Map.entry("periods", "development: {periods: %s}"),
            Map.entry("adjust", "berquistSherman: {adjust: %s}"),
            Map.entry("interpolation", "berquistSherman: {interpolation: %s}"),
            Map.entry("growth", "clark: {curve: %s}"),
            Map.entry("max_age", "clark: {maxAge: %s}"),
            Map.entry("power", "glm: {power: %s}"),
            Map.entry("inflation", "inflation: {future: %s}"),
            Map.entry("break", "calendarTrend: {changesAfter: %s-12-31}"),
            Map.entry("frequency_trend", "claimCounts: {frequencyTrend: %s}"),
            Map.entry("severity_trend", "claimCounts: {severityTrend: %s}"),
            Map.entry("closed_tail", "claimCounts: {closedTail: %s}"),
            Map.entry("pool_from", "claimCounts: {poolFrom: %s}"),
            Map.entry("decay", "capeCod: {decay: %s}"),
            Map.entry("term", "onLevel: {term: %s}"),
            Map.entry("average_from", "onLevel: {averageFrom: %s}"));

    private static final Map<String, String> TRENDS = Map.of(
            "berquist_sherman", "berquistSherman: {trend: %s}",
            "disposal_rate", "claimCounts: {severityTrend: %s}",
            "additive", "inflation: {past: %s}");

    private static final Map<String, String> NAMES = Map.of(
            "clark_ldf", "*-clark",
            "trended_elr", "expected-loss",
            "on_level_cape_cod", "*-cape-cod",
            "cdr_run_off", "*-mack");

    private final Map<String, String> settings = new HashMap<>();
    private final String dataset;
    private final String method;
    private final Basis basis;
    private final Indication indication;
    private final Working steps;

    FurtherCase(String dataset, String method, String settingsText) {
        Stream.of(settingsText.split(";"))
                .forEach(setting -> settings.put(setting.split("=")[0], setting.split("=")[1]));
        this.dataset = dataset;
        this.method = method;
        this.basis = Basis.valueOf(settings.getOrDefault("basis", "reported").toUpperCase(Locale.ROOT));
        String plain = method.replace('_', '-');
        String name = NAMES.getOrDefault(method, Methods.named(plain).isPresent() ? plain : "*-" + plain)
                .replace("*", basis.label());
        Experience data = data();
        Run run = Runs.latest(data, assumptions(data, name));
        assertThat(run.faults()).isEmpty();
        indication = run.indication(name);
        assertThat(indication.total().declined())
                .as("%s %s: %s", name, settings, indication.total().note())
                .isFalse();
        steps = run.working(name).orElseThrow().steps();
    }

    private Experience data() {
        int first = Origin.parse(settings.getOrDefault("first_origin", "1900")).firstMonth();
        return Experience.of(
                Sources.referenceTriangle(dataset, settings.getOrDefault("segment", dataset)).cells().stream()
                        .filter(cell -> cell.origin().lastMonth() > first)
                        .toList());
    }

    private String[] assumptions(Experience data, String name) {
        Map<String, String> spellings = Map.of(
                "loglogistic",
                "log-logistic",
                "none",
                "null",
                "last",
                String.valueOf(12 * data.valuations().size()));
        List<String> yaml = new ArrayList<>(List.of("tail: {method: none}", "methods: [" + name + "]"));
        settings.remove("adjust", "none");
        settings.forEach((key, value) -> yaml.add(
                switch (key) {
                    case "trend" ->
                        TRENDS.getOrDefault(method, "onLevel: {trend: %s}").formatted(value);
                    case "rates" -> "onLevel: {rateChanges: " + changes(value) + "}";
                    case "law" -> "onLevel: {lawChanges: " + changes(value) + "}";
                    case "last_sigma" ->
                        (value.equals("0.1") ? "munich" : "mack") + ": {lastSigma: " + value.replace('_', '-') + "}";
                    default ->
                        KEYS.getOrDefault(key, "{}").formatted(spellings.getOrDefault(value, value.replace('_', '-')));
                }));
        if (Set.of("case_factor", "trended_elr", "on_level_cape_cod").contains(method)) {
            Stream.of("paid", "reported")
                    .forEach(each -> yaml.add(each + ": {development: {toUltimate: " + pattern(each) + "}}"));
        }
        return yaml.toArray(String[]::new);
    }

    static String changes(String history) {
        return Sources.csv(Sources.referenceData("further-methods").resolve("changes.csv")).stream()
                .filter(row -> row.get("history").equals(history))
                .map(row -> "{effective: " + row.get("effective") + ", change: " + row.get("change") + "}")
                .collect(joining(", ", "[", "]"));
    }

    /** For her Cape Cod, Friedland selects no factor under 1. */
    private String pattern(String of) {
        double least = method.equals("on_level_cape_cod") ? 1 : 0;
        return Sources.csv(Sources.referenceData("further-methods").resolve("patterns.csv")).stream()
                .filter(row -> row.get("dataset").equals(dataset))
                .map(row -> row.get("age") + ": " + Math.max(least, Double.parseDouble(row.get(of + "_cdf"))))
                .collect(joining(", ", "{", "}"));
    }

    double figure(String quantity, String origin) {
        String name = quantity.replaceAll("_?\\d+", "");
        String digits = quantity.replaceAll("\\D", "");
        int number = digits.isEmpty() ? 0 : Integer.parseInt(digits);
        return switch (quantity) {
            case "ultimate" -> indication.line(origin).ultimate();
            case "unpaid" -> indication.line(origin).unpaid();
            case "reserve" ->
                basis == Basis.PAID
                        ? indication.line(origin).unpaid()
                        : indication.line(origin).ibnr();
            case "se" -> indication.line(origin).stdError();
            default -> inWorking(name, number, origin);
        };
    }

    /** By its path in the working, where a list is entered at the row with that age, year or origin. */
    private double inWorking(String name, int number, String origin) {
        String byOrigin = "origins[origin=" + origin + "].";
        String byAge = "ages[age=" + number + "].";
        String cell = "adjusted[origin=" + origin + ",age=" + number + "].";
        String year = "runOff[year=" + number + "].";
        String trend = "trends[" + (number - 1) + "].";
        return at(
                steps,
                switch (name) {
                    case "process_se" -> "errors.total.process";
                    case "parameter_se" -> "errors.total.parameter";
                    case "q", "ratio" -> byAge + "ratio";
                    case "rho" -> byAge + "rho";
                    case "case_trend" -> byAge + "caseTrend";
                    case "paid_on_case" -> byAge + "paidOnCase";
                    case "case_on_case" -> byAge + "caseOnCase";
                    case "disposal" -> byAge + "rate";
                    case "severity" -> number == 0 ? "severity" : byAge + "severity";
                    case "elr" -> origin.isEmpty() ? "lossRatio" : byOrigin + "lossRatio";
                    case "adjusted_paid" -> cell + "paid";
                    case "adjusted_reported" -> cell + "reported";
                    case "adjusted_closed_count" -> cell + "closed";
                    case "ultimate_count" -> byOrigin + "count";
                    case "ultimate_severity" -> byOrigin + "severity";
                    case "share" -> "shares[age=" + number + "].share";
                    case "calendar_level" -> "levels[periodEnd=" + origin + "-12-31].level";
                    case "trend" -> trend + "slope";
                    case "trend_se" -> trend + "stdError";
                    case "reserve_median" -> "medianReserve";
                    case "opening_reserve_year" -> year + "openingReserve";
                    case "cdr_se_year" -> year + (origin.equals("total") ? "" : byOrigin) + "stdError";
                    default -> name;
                });
    }

    private static double at(Object working, String path) {
        Object value = working;
        for (String step : path.split("\\.")) {
            String[] parts = step.split("[\\[\\]]");
            value = component(value, parts[0]);
            if (parts.length > 1) {
                List<?> rows = (List<?>) value;
                value = parts[1].contains("=")
                        ? Runs.only(rows, row -> matches(row, parts[1]))
                        : rows.get(Integer.parseInt(parts[1]));
            }
        }
        return ((Number) value).doubleValue();
    }

    private static boolean matches(Object row, String keys) {
        return Stream.of(keys.split(","))
                .allMatch(key -> component(row, key.split("=")[0]).toString().equals(key.split("=")[1]));
    }

    private static Object component(Object record, String name) {
        try {
            return record.getClass().getMethod(name).invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(record + " has no " + name, e);
        }
    }
}
