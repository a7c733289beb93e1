package dev.reservewatch.platform.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reservewatch.formats.BadInputException;
import io.quarkus.elytron.security.common.BcryptUtil;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Named users, one to a line: the name, the roles and a bcrypt hash of the password. */
public record UserFile(Path path) {
    private static final int SHORTEST = 12;
    /** Bcrypt reads no further. */
    private static final int LONGEST = 72;

    /** One user. */
    public record User(String name, SortedSet<String> roles, String hash) {
        public static User of(String name, Collection<String> roles, String password) {
            if (!name.matches("[a-z0-9][a-z0-9._@-]{0,63}") || name.equals(Access.LOCAL)) {
                throw new BadInputException("a user's name has lower-case letters, digits and . _ @ -, and is not \""
                        + Access.LOCAL + "\"");
            }
            if (roles.isEmpty() || !Roles.ALL.containsAll(roles)) {
                throw new BadInputException("the roles are viewer, submitter, actuary and approver");
            }
            if (password.length() < SHORTEST || password.getBytes(UTF_8).length > LONGEST) {
                throw new BadInputException("a password has from " + SHORTEST + " to " + LONGEST + " characters");
            }
            return new User(name, new TreeSet<>(roles), BcryptUtil.bcryptHash(password));
        }
    }

    /** A line that cannot be read is an error, so that damage never leaves the system open. */
    public SortedMap<String, User> read() {
        try {
            SortedMap<String, User> users = new TreeMap<>();
            for (String line : Files.notExists(path) ? List.<String>of() : Files.readAllLines(path)) {
                String[] fields = line.split(" ", -1);
                if (fields.length != 3) {
                    throw new IOException(path + " has a line that is not a name, roles and a hash");
                }
                users.put(fields[0], new User(fields[0], new TreeSet<>(List.of(fields[1].split(",", -1))), fields[2]));
            }
            return users;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void write(Collection<User> users) throws IOException {
        // A temporary file is readable by its owner alone, and the move makes the change whole.
        Path draft = Files.createTempFile(path.toAbsolutePath().getParent(), "users", ".new");
        Files.write(
                draft,
                users.stream()
                        .map(user -> user.name + " " + String.join(",", user.roles) + " " + user.hash)
                        .toList(),
                StandardOpenOption.WRITE,
                StandardOpenOption.SYNC);
        Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
    }
}
