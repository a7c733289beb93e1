package dev.reservewatch.standalone.cli;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.writing.Percentiles;
import dev.reservewatch.standalone.CommandFailure;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The top command, and the exit status of each kind of failure. */
@Command(
        subcommands = {
            DemoCommand.class,
            ServeCommand.class,
            SubmitCommand.class,
            WithdrawCommand.class,
            RecalculateCommand.class,
            AnalyzeCommand.class,
            BacktestCommand.class,
            BenchmarkCommand.class,
            SimulateCommand.class,
            VerifyCommand.class,
            UserCommand.class,
            BackupCommand.class,
            RestoreCommand.class
        })
public final class Reservewatch extends TopCommand {
    private Reservewatch() {}

    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        int status = commandLine(args)
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .registerConverter(LocalDate.class, converter(Names::date))
                .registerConverter(ReservingMethod.class, converter(Names::method))
                .registerConverter(Percentiles.class, converter(Percentiles::parse))
                .registerConverter(Horizon.class, converter(text -> Labels.parse(Horizon.class, text)))
                .setParameterExceptionHandler((misuse, given) -> {
                    err.println(misuse.getMessage());
                    CommandLine.UnmatchedArgumentException.printSuggestions(misuse, err);
                    err.println(
                            "See " + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help");
                    return CommandLine.ExitCode.USAGE;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err))
                .execute(args);
        // A full disk must not leave a truncated table looking complete.
        if (out.checkError() && status == 0) {
            err.println("The output could not be written in full.");
            return CommandLine.ExitCode.SOFTWARE;
        }
        return status;
    }

    /** With only the command that is named, if one is. Reading the options of them all takes longer than a small analysis. */
    private static CommandLine commandLine(String... args) {
        return Stream.of(requireNonNull(Reservewatch.class.getAnnotation(Command.class))
                        .subcommands())
                .filter(command -> args.length > 0
                        && requireNonNull(command.getAnnotation(Command.class))
                                .name()
                                .equals(args[0]))
                .findFirst()
                .map(named -> new CommandLine(new TopCommand()).addSubcommand(named))
                .orElseGet(() -> new CommandLine(new Reservewatch()));
    }

    private static int report(Exception failure, PrintWriter err) {
        if (failure instanceof BadInputException || failure instanceof CommandFailure) {
            err.println(failure.getMessage());
        } else {
            failure.printStackTrace(err);
        }
        return failure instanceof BadInputException ? CommandLine.ExitCode.USAGE : CommandLine.ExitCode.SOFTWARE;
    }

    private static <T> CommandLine.ITypeConverter<T> converter(Function<String, T> parse) {
        return text -> {
            try {
                return parse.apply(text);
            } catch (IllegalArgumentException e) {
                throw new CommandLine.TypeConversionException(e.getMessage());
            }
        };
    }
}
