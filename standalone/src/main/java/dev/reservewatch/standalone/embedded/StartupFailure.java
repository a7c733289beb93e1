package dev.reservewatch.standalone.embedded;

import dev.reservewatch.platform.database.Outages;
import dev.reservewatch.standalone.CommandFailure;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.config.ConfigValidationException;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.flywaydb.core.api.exception.FlywayValidateException;

/** Says why the system did not start. */
final class StartupFailure {
    /** The rest of Flyway's message advises a repair, which would only hide the difference. */
    private static final Pattern FINDING = Pattern.compile("(?m)^(Migration|Detected) .*?\\d+");

    private static final Pattern SETTING = Pattern.compile("(?<![\\w.])reservewatch\\.[\\w.-]*\\w");

    private StartupFailure() {}

    static CommandFailure of(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof CommandFailure explained) {
                return explained;
            }
            if (cause instanceof ConfigValidationException || cause instanceof ConfigurationException) {
                return new CommandFailure(settings(String.valueOf(cause.getMessage())), failure);
            }
            if (cause instanceof FlywayValidateException migrations) {
                return new CommandFailure(describe(migrations), failure);
            }
        }
        return new CommandFailure("The system could not start: " + Outages.describe(failure), failure);
    }

    /** Each setting is named as the variable that sets it. */
    private static String settings(String message) {
        String named = SETTING.matcher(message)
                .replaceAll(found -> found.group().replaceAll("[.-]", "_").toUpperCase(Locale.ROOT));
        return "The system could not start. Correct its environment, and start it again.\n"
                + named.replaceAll("\\S*(Exception|SRCFG\\d+): ", "").strip();
    }

    private static String describe(FlywayValidateException migrations) {
        StringBuilder message = new StringBuilder("The database was migrated by a later or a different build."
                + " Start that build, or restore the backup from before the upgrade.");
        FINDING.matcher(String.valueOf(migrations.getMessage()))
                .results()
                .map(MatchResult::group)
                .forEach(finding -> message.append("\n  ").append(finding));
        return message.toString();
    }
}
