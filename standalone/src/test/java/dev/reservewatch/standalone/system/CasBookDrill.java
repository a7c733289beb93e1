package dev.reservewatch.standalone.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.actuarial.reference.CasDatabase;
import java.util.List;
import org.junit.jupiter.api.Test;

@OnSharedDemo
class CasBookDrill {
    @Test
    void everySegmentGoesThroughAtEveryValuation(Instance system) {
        String table = CasDatabase.canonical(1997);
        Http http = system.http();

        JsonNode receipt = http.submit("unused", table);

        assertThat(receipt.path("segmentsComplete").asInt()).isEqualTo(779);
        assertThat(receipt.path("runs").asInt()).isEqualTo(7_790);
        for (String method : List.of("selected", "paid-chain-ladder", "reported-mack")) {
            assertThat(http.with("Accept", "text/csv")
                            .get("/indications?method=" + method)
                            .expect(200)
                            .text())
                    .contains("wkcomp-86,1988-12-31")
                    .doesNotContain("NaN", "Infinity");
        }
    }
}
