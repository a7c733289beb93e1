package dev.reservewatch.standalone.cli;

import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.standalone.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** What the top command is, and hands down, apart from the commands beneath it. */
@Command(
        name = "reservewatch",
        description = "Continuous monitoring of property and casualty loss reserves.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        version = "Reservewatch " + Version.CURRENT + ", engine " + Run.ENGINE_VERSION,
        sortOptions = false,
        usageHelpWidth = 100,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:done", "2:bad input or usage", "1:anything else"})
class TopCommand {}
