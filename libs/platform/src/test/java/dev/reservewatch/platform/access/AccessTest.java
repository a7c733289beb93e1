package dev.reservewatch.platform.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.security.AuthenticationFailedException;
import io.vertx.core.net.HostAndPort;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessTest {
    private static final String PASSWORD = "twelve:characters";
    private static final UserFile.User ACTUARY = UserFile.User.of("actuary", List.of(Roles.ACTUARY), PASSWORD);

    private record Config(boolean oidc, Optional<Path> users) implements AccessConfig {}

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "false, false, 127.0.0.1, true",
        "false, false, LOCALHOST, true",
        "false, false, 0.0.0.0, false",
        "false, true, 127.0.0.1, false",
        "true, false, 127.0.0.1, false"
    })
    void theSystemIsOpenOnlyOnLoopbackWithNoWayToSignIn(boolean oidc, boolean users, String host, boolean open)
            throws IOException {
        if (users) {
            file().write(List.of(ACTUARY));
        }

        assertThat(access(oidc, host).isOpen()).isEqualTo(open);
    }

    @Test
    void withNoWayToSignInItWillNotListenToOtherMachines() {
        assertThatThrownBy(() -> access(false, "0.0.0.0").refuseToBeOpenToOthers(new StartupEvent()))
                .hasMessageContaining("loopback only");
    }

    @Test
    void aDamagedFileOfUsersDoesNotOpenTheSystem() throws IOException {
        Files.writeString(file().path(), "actuary\n");

        assertThatThrownBy(access(false, "127.0.0.1")::isOpen).hasMessageContaining("has a line that is not");
    }

    @Test
    void aPasswordThatWasProvenLetsInNoOtherNameOrPassword() throws IOException {
        file().write(List.of(ACTUARY));
        Passwords passwords = new Passwords(access(false, "127.0.0.1"));

        assertThat(passwords.check(basic("actuary:" + PASSWORD)).getRoles()).containsExactly(Roles.ACTUARY);
        for (String wrong : List.of(basic("actuary:twelve"), basic("actuary"), basic("nobody:" + PASSWORD), "%")) {
            assertThatThrownBy(() -> passwords.check(wrong)).isInstanceOf(AuthenticationFailedException.class);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "local, viewer, 12, a user's name",
        "two words, viewer, 12, a user's name",
        "actuary, admin, 12, the roles",
        "actuary, viewer, 11, a password",
        "actuary, viewer, 73, a password"
    })
    void anUnfitUserIsRefused(String name, String role, int passwordLength, String refusal) {
        assertThatThrownBy(() -> UserFile.User.of(name, List.of(role), "x".repeat(passwordLength)))
                .hasMessageStartingWith(refusal);
    }

    @ParameterizedTest
    @CsvSource({
        "true, POST, localhost, , '', true",
        "true, POST, localhost, http://localhost:8080, same-origin, true",
        "true, POST, localhost, http://localhost:9090, '', false",
        "true, GET, localhost, http://other.example, '', false",
        "true, GET, other.example, , '', false",
        "false, GET, books.example, https://other.example, cross-site, true",
        "false, POST, books.example, https://books.example:8080, same-origin, true",
        "false, POST, books.example, null, '', false",
        "false, PUT, books.example, , same-site, false"
    })
    void anotherSiteChangesNothingAndReadsNothingOfAnOpenSystem(
            boolean open, String method, String host, String origin, String fetchSite, boolean allowed) {
        ForeignRequests.Marks marks =
                new ForeignRequests.Marks(method, HostAndPort.create(host, 8080), origin, fetchSite);

        assertThat(marks.refusal(open).isEmpty()).isEqualTo(allowed);
    }

    private UserFile file() {
        return new UserFile(folder.resolve("users"));
    }

    private Access access(boolean oidc, String host) {
        return new Access(new Config(oidc, Optional.of(file().path())), host);
    }

    private static String basic(String text) {
        return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
    }
}
