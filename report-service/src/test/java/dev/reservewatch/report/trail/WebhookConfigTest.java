package dev.reservewatch.report.trail;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebhookConfigTest {
    private record Ledger(URI url, String secret, Feed.Name feed) implements WebhookConfig.Target {}

    @ParameterizedTest
    @CsvSource({
        "ledger.example/x,         whsec_AAAA, LEDGER,    LEDGER_URL must start",
        "https://ledger.example/x, whsec_,     LEDGER,    LEDGER_SECRET must have",
        "https://ledger.example/x, whsec_!!,   LEDGER,    LEDGER_SECRET must have",
        "https://ledger.example/x, any text,   MY_LEDGER, only letters and digits"
    })
    void aReceiverThatWouldGetNothingStopsTheStart(URI url, String secret, String name, String cause) {
        WebhookConfig config = () -> Map.of("ledger", new Ledger(url, secret, Feed.Name.CLOSES));
        Map<String, String> environment = new HashMap<>(Map.of(WebhookConfig.PREFIX + "LEDGER_URL", ""));
        environment.put(WebhookConfig.PREFIX + name + "_URL", "");

        assertThatThrownBy(() -> config.check(environment)).hasMessageContaining(cause);
    }
}
