package dev.reservewatch.standalone.cli;

import dev.reservewatch.actuarial.run.Engines;
import dev.reservewatch.close.PackCheck;
import dev.reservewatch.close.Verdict;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        header = "Checks the audit trail and recomputes the stored runs.",
        description =
                "Given a close pack, it checks that instead, with no server. It names the first thing that differs, and then exits with 1.")
final class VerifyCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    ServerOptions server;

    @Parameters(arity = "0..1", paramLabel = "PACK.zip", description = "A close pack.")
    @Nullable
    Path pack;

    @Option(
            names = "--head",
            paramLabel = "HASH",
            description =
                    "A head that was kept elsewhere, such as in a close's event. It shows a trail that has been cut short or rewritten whole.")
    @Nullable
    String head;

    @Override
    public Integer call() {
        Verdict verdict = pack != null
                ? PackCheck.of(new InputFile(pack).bytes(), head, Engines.KNOWN)
                : new TrailCheck(server.client()).verify(head);
        PrintWriter out = spec.commandLine().getOut();
        if (verdict.difference() != null) {
            out.println("Differs: " + verdict.difference());
            return 1;
        }
        out.println(
                "Verified: " + verdict.recomputed() + (verdict.recomputed() == 1 ? " run" : " runs") + " recomputed.");
        if (verdict.otherEngine() > 0) {
            out.println(
                    verdict.otherEngine()
                            + " runs were made by another engine version. They are as recorded, but this one cannot recompute all their figures.");
        }
        verdict.checked().forEach(what -> out.println("Checked: " + what + "."));
        verdict.notChecked().forEach(what -> out.println("Not checked: " + what + "."));
        if (verdict.head() != null) {
            out.println("The audit trail's head after " + verdict.entries() + " entries is " + verdict.head());
        }
        return 0;
    }
}
