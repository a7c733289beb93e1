package dev.reservewatch.platform.http;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.ws.rs.WebApplicationException;
import org.junit.jupiter.api.Test;

/** A heap of 450 MiB has 300 - 200 for files. */
class HeapTest {
    private final Heap heap = new Heap(450 << 20);

    @Test
    void whatCouldNeverFitIsTooLarge() {
        Heap.Share share = heap.new Share();
        share.take(100 << 20);

        assertThatThrownBy(() -> share.take(2 << 20))
                .isInstanceOf(WebApplicationException.class)
                .hasMessageContaining("100 MiB");
    }

    @Test
    void whatWouldFitAloneWaitsItsTurnAndASmallFileNeverDoes() {
        Heap.Share first = heap.new Share();
        first.take(100 << 20);

        heap.new Share().take(500_000);
        assertThatThrownBy(() -> heap.new Share().take(60 << 20)).isInstanceOf(Api.Overloaded.class);
        first.end();
        assertThatCode(() -> heap.new Share().take(60 << 20)).doesNotThrowAnyException();
    }
}
