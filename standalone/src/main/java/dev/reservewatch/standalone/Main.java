package dev.reservewatch.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reservewatch.standalone.cli.Reservewatch;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

/** The entry point. Quarkus itself starts only for the commands that serve. */
@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String... args) {
        PrintWriter out = new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), 1 << 16));
        PrintWriter err =
                new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8), true);
        System.exit(Reservewatch.execute(out, err, args));
    }
}
