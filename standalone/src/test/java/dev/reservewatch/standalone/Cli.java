package dev.reservewatch.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.standalone.cli.Reservewatch;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** The outcome of a command run in this JVM. */
public record Cli(int status, String out, String err) {
    public static Cli run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Reservewatch.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Cli(status, out.toString(), err.toString());
    }

    /** The output of a command that must succeed. */
    public static String output(Object... args) {
        Cli result = run(args);
        assertThat(result.status).as(result.err).isZero();
        return result.out;
    }
}
