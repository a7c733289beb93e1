package dev.reservewatch.standalone.system;

import static org.awaitility.Awaitility.await;

import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.access.UserFile;
import dev.reservewatch.standalone.embedded.DataFolder;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;

/** Gives a running instance one user for each role, named for it, until it is closed. */
record Users(Instance system) implements AutoCloseable {
    static final String PASSWORD = UUID.randomUUID().toString();
    private static final String HASH =
            UserFile.User.of("any", Roles.ALL, PASSWORD).hash();

    static Users of(Instance system) throws IOException {
        DataFolder.users(system.data())
                .write(Stream.concat(
                                Roles.ALL.stream()
                                        .map(role -> new UserFile.User(role, new TreeSet<>(Set.of(role)), HASH)),
                                Stream.of(new UserFile.User("everything", new TreeSet<>(Roles.ALL), HASH)))
                        .toList());
        await().until(() -> system.http().get("/segments").status() == 401);
        return new Users(system);
    }

    @Override
    public void close() throws IOException {
        DataFolder.users(system.data()).write(List.of());
        await().until(() -> system.http().get("/segments").status() == 200);
    }
}
