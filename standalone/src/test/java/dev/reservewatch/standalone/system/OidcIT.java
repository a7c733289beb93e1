package dev.reservewatch.standalone.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** An instance with the settings that the shared one lacks: OIDC, and no room for a backlog. */
class OidcIT {
    @Test
    void onlyAValidTokenWithTheRoleGetsIn() throws Exception {
        try (Issuer issuer = new Issuer();
                Issuer stranger = new Issuer();
                Instance system = new Instance("oidc", "serve")
                        .with(Map.of(
                                "RESERVEWATCH_ACCESS_OIDC",
                                "true",
                                "RESERVEWATCH_OIDC_ISSUER",
                                issuer.url(),
                                "RESERVEWATCH_OIDC_SECRET",
                                UUID.randomUUID().toString(),
                                "RESERVEWATCH_INTAKE_BACKLOG",
                                "100"))
                        .start()) {
            Function<String, Http> bearing = token -> system.http().with("Authorization", "Bearer " + token);
            Http valid = bearing.apply(issuer.token(Map.of()));

            assertThat(valid.submit("signed", Samples.THREE_YEARS)
                            .path("author")
                            .asText())
                    .isEqualTo("tester");
            for (String token : List.of(
                    issuer.token(Map.of("exp", Instant.now().getEpochSecond() - 300)),
                    issuer.token(Map.of("aud", "another")),
                    issuer.token(Map.of("iss", stranger.url())),
                    stranger.token(Map.of("iss", issuer.url())),
                    "nonsense")) {
                bearing.apply(token).get("/segments").expect(401);
            }
            bearing.apply(issuer.token(Map.of("roles", List.of())))
                    .get("/segments")
                    .expect(403);
            bearing.apply(issuer.token(Map.of("roles", List.of("approver"))))
                    .get("/segments")
                    .expect(200);
            bearing.apply(issuer.token(Map.of("roles", List.of("approver"))))
                    .post("/submissions?segment=x", "text/csv", Samples.THREE_YEARS)
                    .expect(403);
            assertThat(system.http().page("/").expect(302).headers().firstValue("Location"))
                    .get()
                    .asString()
                    .startsWith(issuer.url() + "/authorize");

            Closes closes = new Closes(valid, bearing.apply(issuer.token(Map.of("preferred_username", "renamed"))));
            closes.acknowledge("signed");
            String close = closes.prepare("valuation: 2013-12-31");
            closes.approve(close).expect(403);
            new Closes(valid, bearing.apply(issuer.token(Collections.singletonMap("preferred_username", null))))
                    .approve(close)
                    .expect(403);
            assertThat(new Closes(valid, bearing.apply(issuer.token(Map.of("sub", "2"))))
                            .approve(close)
                            .expect(200)
                            .json()
                            .at("/decision/person/subject")
                            .asText())
                    .isEqualTo("2");

            system.sql("update ingest.submission_part set status = 'ACCEPTED', weight = 1000");
            assertThat(valid.post("/submissions?segment=x", "text/csv", Samples.THREE_YEARS)
                            .expect(429)
                            .headers()
                            .firstValue("Retry-After"))
                    .isPresent();
        }
    }
}
