package dev.reservewatch.close;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.formats.Sha256;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ChainTest {
    private static final UUID SUBJECT = new UUID(0, 1);

    /** Released trails depend on this form. */
    @Test
    void aDigestIsOfTheValuesAsAJsonList() {
        String ofAbc = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

        assertThat(Chain.digest(7, null, "a\"b", "abc".getBytes(UTF_8)))
                .isEqualTo(Sha256.of("[\"7\",null,\"a\\\"b\",\"" + ofAbc + "\"]"));
    }

    @Test
    void anEntryFollowsOnlyItsOwnHead() {
        Chain.Head first = Chain.START.after("run", SUBJECT, "a");
        Chain.Entry second = new Chain.Entry(
                2, "run", SUBJECT, "b", first.after("run", SUBJECT, "b").hash());

        assertThat(second.breakFrom(first)).isEmpty();
        assertThat(second.breakFrom(Chain.START)).contains("entry 1 of the audit trail is missing");
        assertThat(second.breakFrom(Chain.START.after("run", SUBJECT, "edited")))
                .get()
                .asString()
                .contains("does not follow");
        assertThat(new Chain.Entry(2, "close", SUBJECT, "b", second.hash()).breakFrom(first))
                .isPresent();
    }
}
