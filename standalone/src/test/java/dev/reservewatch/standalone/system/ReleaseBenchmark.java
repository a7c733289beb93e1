package dev.reservewatch.standalone.system;

import static dev.reservewatch.standalone.system.Timings.diagonals;
import static dev.reservewatch.standalone.system.Timings.median;
import static dev.reservewatch.standalone.system.Timings.times;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.reference.CasDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** This build beside a release, each by its own launcher, in one run. Run it through .ci/benchmark. */
@EnabledIfSystemProperty(named = "reservewatch.release", matches = ".+")
@TestMethodOrder(MethodOrderer.MethodName.class)
class ReleaseBenchmark {
    private static final String STANDARD = Stream.of("chain-ladder", "bf", "cape-cod", "mack")
            .flatMap(method -> Stream.of("paid-" + method, "reported-" + method))
            .collect(joining(","));

    private static final int STARTS = 5;

    private final List<Build> builds = List.of(Release.build(), Build.CURRENT);

    @TempDir
    Path folder;

    private static void ratio(String what, String unit, double release, double current) {
        System.out.printf(
                "@@ %s: release %.3f %s, now %.3f %s, ratio %.2f%n",
                what, release, unit, current, unit, current / release);
    }

    /** Of the medians, and then the least and the most of any one turn. */
    private static void ratio(String what, double[][] seconds) {
        ratio(what, "s", median(seconds[0]), median(seconds[1]));
        DoubleSummaryStatistics turns = IntStream.range(0, seconds[0].length)
                .mapToDouble(turn -> seconds[1][turn] / seconds[0][turn])
                .summaryStatistics();
        System.out.printf("@@   by turn, from %.2f to %.2f%n", turns.getMin(), turns.getMax());
    }

    @Test
    void analyze() throws IOException {
        inTurns(
                "analyze on one small file",
                15,
                "analyze",
                Files.writeString(folder.resolve("small.csv"), Samples.book(1)).toString());
        inTurns(
                "analyze --all-valuations on the CAS book",
                7,
                "analyze",
                Files.writeString(folder.resolve("cas.csv"), CasDatabase.canonical(1997))
                        .toString(),
                "--all-valuations",
                "--format=csv",
                "--methods",
                STANDARD);
    }

    /** The two take turns, so that a machine's changing pace falls on both. */
    private void inTurns(String what, int count, String... arguments) {
        double[][] seconds = new double[2][count];
        for (int turn = 0; turn < 2 * count; turn++) {
            ProcessBuilder command = new ProcessBuilder(
                            Stream.concat(Stream.of(builds.get(turn % 2).launcher()), Stream.of(arguments))
                                    .toList())
                    .redirectOutput(folder.resolve("out").toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD);
            seconds[turn % 2][turn / 2] =
                    times(1, () -> assertThat(command.start().waitFor()).isZero())[0];
        }
        ratio(what, seconds);
    }

    /** Each goes first as often as the other, so that a drift in the machine's pace falls on both. */
    @Test
    void services() throws Exception {
        String table = CasDatabase.canonical(1997);
        double[][] book = new double[2][STARTS];
        double[][] diagonal = new double[2][STARTS];
        for (int turn = 0; turn < 2 * STARTS; turn++) {
            int build = (turn + 1) / 2 % 2;
            try (Instance system = new Instance("benchmark", "serve")
                    .byLauncher(builds.get(build), "-Xmx1536m")
                    .start()) {
                book[build][turn / 2] = times(1, () -> system.http().submit("unused", table))[0];
                diagonals(system.http(), "warm", 5);
                diagonal[build][turn / 2] = median(diagonals(system.http(), "single", 10));
            }
        }
        ratio("the CAS book through the services", book);
        ratio("one diagonal, from POST to readable", diagonal);
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 120, 180})
    void storage(int months) throws Exception {
        ratio(
                "a history of " + months + " months on disk",
                "MB",
                megabytes(builds.get(0), months),
                megabytes(builds.get(1), months));
    }

    /** What the data folder has grown by, after a short rest and a clean stop. */
    private static double megabytes(Build build, int months) throws Exception {
        try (Instance system = new Instance("benchmark", "serve")
                .byLauncher(build, "-Xmx1536m")
                .start()) {
            long empty = size(system.data());
            system.http().submit("monthly", Samples.noisyMonthly(months));
            Thread.sleep(7_000);
            system.stop();
            return (size(system.data()) - empty) / 1e6;
        }
    }

    private static long size(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> !file.toString().endsWith("index"))
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }
}
