package dev.reservewatch.standalone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.platform.access.UserFile;
import dev.reservewatch.standalone.embedded.DataFolder;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "user",
        header = "Manages the named users of a data folder.",
        description = "Once there is one, everyone must sign in. Changes apply at once, with no restart.")
final class UserCommand {
    @Spec
    CommandSpec spec;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            scope = CommandLine.ScopeType.INHERIT,
            description = "As for serve. Default: data/book.")
    Path data = Path.of("data", "book");

    @Command(
            name = "add",
            description = "Adds or replaces a user. It asks for the password, or reads it from standard input.")
    void add(
            @Parameters(paramLabel = "NAME") String name,
            @Option(
                            names = "--roles",
                            split = ",",
                            required = true,
                            paramLabel = "ROLE",
                            description = "viewer, submitter, actuary or approver.")
                    List<String> roles)
            throws IOException {
        UserFile.User user = UserFile.User.of(name, roles, password());
        DataFolder.create(data);
        SortedMap<String, UserFile.User> users = file().read();
        users.put(name, user);
        file().write(users.values());
    }

    @Command(name = "remove", description = "Removes a user.")
    void remove(@Parameters(paramLabel = "NAME") String name) throws IOException {
        SortedMap<String, UserFile.User> users = file().read();
        if (users.remove(name) == null) {
            throw new BadInputException("there is no user " + Problem.quote(name));
        }
        file().write(users.values());
        if (users.isEmpty()) {
            spec.commandLine().getErr().println("That was the last user, so the system is open to this machine again.");
        }
    }

    @Command(name = "list", description = "Lists the users and their roles.")
    void list() {
        file().read()
                .values()
                .forEach(user ->
                        spec.commandLine().getOut().println(user.name() + " " + String.join(",", user.roles())));
    }

    private UserFile file() {
        return DataFolder.users(data);
    }

    @SuppressWarnings("SystemConsoleNull") // It is null when input is piped, on Java 17.
    private static String password() throws IOException {
        Console console = System.console();
        return console != null
                ? new String(requireNonNullElse(console.readPassword("Password: "), new char[0]))
                : requireNonNullElse(new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine(), "");
    }
}
