package dev.reservewatch.report.closes;

import dev.reservewatch.close.Close;
import dev.reservewatch.close.Person;
import dev.reservewatch.platform.access.SignedInUser;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whoever prepares or decides a close.
 *
 * @param name for display
 * @param person absent without OIDC
 * @param otherNames under which a close that has no person may have recorded them
 */
public record Actor(String name, @Nullable Person person, List<String> otherNames) {
    public static Actor of(SignedInUser user) {
        return new Actor(
                user.name(),
                user.claim("iss")
                        .map(issuer -> new Person(
                                issuer,
                                user.claim("sub")
                                        .orElseThrow(() -> new WebApplicationException(
                                                "the token has no subject, so it does not say who you are",
                                                Response.Status.FORBIDDEN))))
                        .orElse(null),
                Stream.of("upn", "preferred_username", "sub")
                        .flatMap(claim -> user.claim(claim).stream())
                        .toList());
    }

    public boolean prepared(Close close) {
        return (person != null && close.preparer() != null)
                ? person.equals(close.preparer())
                : Stream.concat(Stream.of(name), otherNames.stream()).anyMatch(close.preparedBy()::equalsIgnoreCase);
    }
}
