package dev.reservewatch.triangle;

import dev.reservewatch.platform.messaging.ServiceMessaging;
import io.agroal.api.AgroalDataSource;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.agroal.DataSource;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/** This service's schema and outgoing channel. */
@Singleton
public class TriangleMessaging extends ServiceMessaging {

    TriangleMessaging(
            @DataSource("triangle") AgroalDataSource source,
            @Channel("triangle-out") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) Emitter<byte[]> channel,
            MeterRegistry meters) {
        super("triangle", source, channel, meters);
    }
}
