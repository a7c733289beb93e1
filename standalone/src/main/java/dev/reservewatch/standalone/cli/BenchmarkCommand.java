package dev.reservewatch.standalone.cli;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.Benchmark;
import dev.reservewatch.actuarial.benchmark.Group;
import dev.reservewatch.actuarial.benchmark.Member;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.assumptions.Benchmarks;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "benchmark",
        header = "Makes a benchmark from a group of segments.",
        description =
                "It writes one document of assumptions, fit to pass as --assumptions. A segment under it blends its own factors with the benchmark's.",
        footer = {
            "%nExample:",
            "  reservewatch benchmark examples/synthetic-book/data.csv --tag line=auto \\",
            "    --assumptions examples/synthetic-book/assumptions.yaml > auto.yaml"
        })
final class BenchmarkCommand implements Callable<Integer> {

    @Spec
    CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Tables of losses. A later file restates an earlier one.")
    List<Path> files = new ArrayList<>();

    @Mixin
    InputOptions input;

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            description = "Use only what was valued by this date. Default: all.")
    LocalDate asOf = LocalDate.MAX;

    @Option(
            names = "--class",
            paramLabel = "CLASS",
            description = "Use only the segments that the assumptions put in this class.")
    @Nullable
    String reservingClass;

    @Option(
            names = "--tag",
            paramLabel = "TAG=VALUE",
            description = "Use only the segments that the assumptions tag so. It may be repeated.")
    Map<String, String> tags = new TreeMap<>();

    @Option(names = "--name", paramLabel = "NAME", description = "What notes call it.")
    @Nullable
    String name;

    @Option(names = "--source", paramLabel = "TEXT", description = "Where its data came from.")
    @Nullable
    String source;

    @Override
    public Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        Book book = input.book(files, err);
        List<Member> members = book.members(book.sources().keySet(), asOf);
        if (members.isEmpty()) {
            throw new BadInputException("the files hold no paid or reported losses"
                    + (asOf.equals(LocalDate.MAX) ? "" : " valued by " + asOf));
        }
        List<Member> wanted =
                members.stream().filter(member -> isWanted(book, member)).toList();
        if (wanted.isEmpty()) {
            throw new BadInputException(
                    "no segment has that class and those tags; they are set in the file that --assumptions names");
        }
        Group group = make(wanted);
        if (!group.leftOut().isEmpty()) {
            err.println("Left out, with no link ratio at the benchmark's ages: " + String.join(", ", group.leftOut())
                    + ".");
        }
        err.println("The benchmark is made from " + group.members().size() + " of " + wanted.size()
                + " segments, as known at " + group.benchmark().asOf() + ".");
        group.benchmark().warning().ifPresent(err::println);
        spec.commandLine().getOut().print(Benchmarks.yaml(group.benchmark()));
        spec.commandLine().getOut().flush();
        return 0;
    }

    private boolean isWanted(Book book, Member member) {
        SortedMap<String, String> labels = book.assumptions()
                .at(member.name(), member.snapshot().valuation())
                .labels();
        return labels.entrySet().containsAll(tags.entrySet())
                && (reservingClass == null || reservingClass.equals(labels.get(Assumptions.CLASS)));
    }

    private Group make(List<Member> members) {
        try {
            Benchmark.checkWords(name, source);
        } catch (IllegalArgumentException e) {
            throw new CommandLine.ParameterException(spec.commandLine(), "--" + e.getMessage(), e);
        }
        Outcome<Group> group = Group.of(members, name, source);
        return group.optional().orElseThrow(() -> new BadInputException(group.whyDeclined()));
    }
}
