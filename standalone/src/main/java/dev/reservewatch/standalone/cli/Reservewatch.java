package dev.reservewatch.standalone.cli;

import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.writing.Percentiles;
import dev.reservewatch.standalone.CommandFailure;
import dev.reservewatch.standalone.Version;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The top command, and the exit status of each kind of failure. */
@Command(
        name = "reservewatch",
        description = "Continuous monitoring of property and casualty loss reserves.",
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
        },
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        version = "Reservewatch " + Version.CURRENT + ", engine " + Run.ENGINE_VERSION,
        sortOptions = false,
        usageHelpWidth = 100,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:done", "2:bad input or usage", "1:anything else"})
public final class Reservewatch {
    private Reservewatch() {}

    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        int status = new CommandLine(new Reservewatch())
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
