package dev.reservewatch.standalone.cli;

import dev.reservewatch.formats.document.Text;
import dev.reservewatch.formats.reading.options.Mapping;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say what a file cannot. */
final class MappingOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(
            names = "--mapping",
            paramLabel = "F",
            description =
                    "A YAML or JSON file that names columns, sheets and control totals. It may hold the options below too.")
    @Nullable
    Path file;

    @Option(
            names = "--segment",
            paramLabel = "NAME",
            description = "The segment of a table that has no segment column. Default: the file's name.")
    @Nullable
    String segment;

    @Option(names = "--measure", paramLabel = "M", description = "What an untitled triangle holds, such as paid.")
    @Nullable
    String measure;

    @Option(names = "--valuation", paramLabel = "DATE", description = "The date of a table that has none.")
    @Nullable
    String valuation;

    @Option(
            names = "--amounts",
            paramLabel = "KIND",
            description = "cumulative, incremental, or sparse: incremental with absent periods as zero.")
    @Nullable
    String amounts;

    @Option(
            names = "--incurred",
            paramLabel = "KIND",
            description = "reported if it leaves out IBNR, booked if it includes it.")
    @Nullable
    String incurred;

    @Option(names = "--reported", paramLabel = "KIND", description = "money or count.")
    @Nullable
    String reported;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma.")
    @Nullable
    String decimal;

    @Option(names = "--dates", paramLabel = "ORDER", description = "mdy or dmy, for the dates of claims.")
    @Nullable
    String dates;

    @Option(names = "--ages", paramLabel = "UNIT", description = "months, quarters, halves or years.")
    @Nullable
    String ages;

    @Option(
            names = {"--first-age", "--firstAge"},
            paramLabel = "N",
            description = "The months that the smallest age stands for.")
    @Nullable
    String firstAge;

    @Option(names = "--grain", paramLabel = "UNIT", description = "The length of origins that are written as dates.")
    @Nullable
    String grain;

    @Option(
            names = {"--year-end", "--yearEnd"},
            paramLabel = "MONTH",
            description = "The month, 1 to 12, in which a bare year ends.")
    @Nullable
    String yearEnd;

    @Option(names = "--dash", paramLabel = "KIND", description = "zero or missing.")
    @Nullable
    String dash;

    @Option(names = "--reserves", paramLabel = "KIND", description = "balance or movement, in claim transactions.")
    @Nullable
    String reserves;

    @Option(
            names = "--every",
            paramLabel = "UNIT",
            description = "How often claim transactions are valued. Default: the grain.")
    @Nullable
    String every;

    @Option(names = "--scale", paramLabel = "N", description = "Multiply every sum of money, such as by 1000.")
    @Nullable
    String scale;

    @Option(names = "--hidden", paramLabel = "KIND", description = "count or skip, for what a workbook hides.")
    @Nullable
    String hidden;

    @Option(names = "--repeats", paramLabel = "KIND", description = "add or once, for several rows of one cell.")
    @Nullable
    String repeats;

    @Option(names = "--recoveries", paramLabel = "KIND", description = "deduct or ignore, for those of claims.")
    @Nullable
    String recoveries;

    @Option(
            names = {"--first-day", "--firstDay"},
            paramLabel = "KIND",
            description =
                    "starts or follows: whether a valuation on the first of a month starts its period or follows it.")
    @Nullable
    String firstDay;

    @Option(
            names = {"--after-valuation", "--afterValuation"},
            paramLabel = "KIND",
            description = "skip or count, for the cells of a completed square.")
    @Nullable
    String afterValuation;

    Mapping mapping() {
        Map<String, String> options = new LinkedHashMap<>();
        Mapping.SIMPLE_KEYS.forEach(
                key -> Optional.ofNullable(spec.findOption("--" + key).<String>getValue())
                        .ifPresent(value -> options.put(key, value)));
        return file == null
                ? Mapping.of("", options)
                : new InputFile(file).read(bytes -> Mapping.of(Text.decode(bytes), options));
    }
}
