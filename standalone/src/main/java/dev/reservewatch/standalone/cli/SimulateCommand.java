package dev.reservewatch.standalone.cli;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.wholetriangle.PiersonSimulation;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.writing.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "simulate",
        header = "Runs Pierson's simulation of the whole-triangle method.",
        description =
                "It lays noise on a known pattern, and compares chain ladder with the mean of the ultimates from 24 months on. Figures are shares of the true ultimate.")
final class SimulateCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    TableOptions output;

    @Option(
            names = "--noise",
            split = ",",
            paramLabel = "KIND",
            description = "factor, remaining, fading or lasting. Default: each in turn.")
    List<PiersonSimulation.Noise> noises = new ArrayList<>();

    @Option(
            names = "--size",
            paramLabel = "SHARE",
            description = "How large the noise is. Default: 0.1, or 0.2 if lasting.")
    @Nullable
    Double size;

    @Option(names = "--volume", paramLabel = "KIND", description = "flat (the default), rising, falling or random.")
    PiersonSimulation.Volume volume = PiersonSimulation.Volume.FLAT;

    @Option(names = "--trials", paramLabel = "N", description = "Default: 20000.")
    int trials = 20_000;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    long seed = 1;

    @Override
    public Integer call() {
        Sheet.Builder sheet = Sheet.titled("Pierson's simulation")
                .text("noise")
                .percents("standard_sd", "whole_triangle_sd", "standard_movement", "whole_triangle_movement")
                .counts("years_with_smaller_sd", "years");
        for (PiersonSimulation.Noise noise : noises.isEmpty() ? List.of(PiersonSimulation.Noise.values()) : noises) {
            PiersonSimulation.Result result = simulation(noise).run();
            sheet.row(
                    Labels.of(noise),
                    result.standard().deviation(),
                    result.wholeTriangle().deviation(),
                    result.standard().movement(),
                    result.wholeTriangle().movement(),
                    result.yearsImproved(),
                    result.years());
        }
        output.print(sheet.build(), spec.commandLine().getOut());
        return 0;
    }

    private PiersonSimulation simulation(PiersonSimulation.Noise noise) {
        try {
            return new PiersonSimulation(noise, requireNonNullElse(size, noise.usualSize()), volume, trials, seed);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(String.valueOf(e.getMessage()));
        }
    }
}
