package dev.reservewatch.standalone.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.standalone.Cli;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@OnSharedDemo
class AccessIT {
    @Test
    void everyRouteAndPageNamesItsRolesAndRefusesAllOthers(Instance system) throws IOException {
        List<Method> routes = new ClassFileImporter()
                .importPackages("dev.reservewatch").stream()
                        .filter(type -> type.isAnnotatedWith(Path.class))
                        .flatMap(type -> Stream.of(type.reflect().getDeclaredMethods()))
                        .filter(method -> verb(method) != null)
                        .toList();

        assertThat(routes).hasSizeGreaterThan(40);
        try (Users users = Users.of(system)) {
            for (Method route : routes) {
                RolesAllowed allowed = requireNonNullElse(
                        route.getAnnotation(RolesAllowed.class),
                        route.getDeclaringClass().getAnnotation(RolesAllowed.class));
                String path = ("/"
                                + route.getDeclaringClass()
                                        .getAnnotation(Path.class)
                                        .value()
                                + (route.isAnnotationPresent(Path.class)
                                        ? "/" + route.getAnnotation(Path.class).value()
                                        : ""))
                        .replaceAll("/+", "/")
                        .replaceAll("\\{\\w+}", "x");
                ToIntFunction<Http> call = http -> http.send(verb(route), path, "application/json", new byte[0])
                        .status();
                boolean reads = verb(route).equals("GET");

                assertThat(call.applyAsInt(system.http())).as(path).isEqualTo(401);
                assertThat(List.of(allowed.value()).contains(Roles.VIEWER))
                        .as("only a read is open to viewers: " + path)
                        .isEqualTo(reads);
                for (String role : Roles.ALL) {
                    if (reads) {
                        assertThat(call.applyAsInt(users.system().http().as(role)))
                                .as(role + " on " + path)
                                .isIn(200, 400, 404);
                    } else if (!List.of(allowed.value()).contains(role)) {
                        assertThat(call.applyAsInt(system.http().as(role)))
                                .as(role + " on " + path)
                                .isEqualTo(403);
                    }
                }
            }
            Stream.of("/q/metrics", "/q/openapi", "/assets/app.js", "/anything")
                    .forEach(path -> system.http().page(path).expect(401));
            system.http().page("/q/health").expect(200);
            assertThat(List.of(system.http(), system.http().as("nobody")))
                    .allSatisfy(stranger -> assertThat(stranger.get("/segments")
                                    .expect(401)
                                    .json()
                                    .path("detail")
                                    .asText())
                            .contains("sign in"));
            system.http()
                    .with(
                            "Authorization",
                            "Basic " + Base64.getEncoder().encodeToString("viewer:wrong".getBytes(UTF_8)))
                    .get("/segments")
                    .expect(401);
        }
    }

    private static String verb(Method method) {
        return Stream.of(method.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .map(HttpMethod::value)
                .findFirst()
                .orElse(null);
    }

    @Test
    void anOpenSystemRefusesOtherSitesAndOtherNames(Instance system) throws IOException {
        Http http = system.http();

        http.with("Origin", "https://other.example").get("/segments").expect(403);
        http.with("Sec-Fetch-Site", "cross-site")
                .post("/submissions?segment=forged", "text/plain", Samples.THREE_YEARS)
                .expect(403);
        http.with("Origin", system.url()).get("/segments").expect(200);
        assertThat(http.page("/").headers().firstValue("Content-Security-Policy"))
                .get()
                .asString()
                .contains("default-src 'self'");
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(system.url()).getPort())) {
            socket.getOutputStream()
                    .write("GET /api/v1/segments HTTP/1.1\r\nHost: other.example\r\nConnection: close\r\n\r\n"
                            .getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 403");
        }
    }

    @Test
    void withNoUsersItListensOnLoopbackOnly(@TempDir java.nio.file.Path folder) {
        Cli result = Cli.run("serve", "--host", "0.0.0.0", "--data", folder);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("loopback only");
    }

    @Test
    void otherAccountsCanReachNeitherTheBrokerNorTheFiles(Instance system) throws IOException {
        Map<String, Object> wrong = system.broker().settings();
        wrong.compute("sasl.jaas.config", (key, line) -> line.toString().replace("password=\"", "password=\"x"));
        try (Admin guessing = Admin.create(wrong);
                Admin stranger = Admin.create(system.brokerAsStranger().settings())) {
            assertThatThrownBy(() -> guessing.listTopics().names().get())
                    .hasMessageContaining("Invalid username or password");
            assertThatThrownBy(() -> stranger.listTopics(new ListTopicsOptions().timeoutMs(1_500))
                            .names()
                            .get())
                    .hasMessageContaining("Timed out");
        }
        java.nio.file.Path binaries =
                Build.CURRENT.root().resolve("standalone/target/postgres-binaries-" + System.getProperty("user.name"));
        assertThat(List.of(system.data(), binaries))
                .allSatisfy(folder -> assertThat(Files.getPosixFilePermissions(folder))
                        .isEqualTo(PosixFilePermissions.fromString("rwx------")));
    }
}
