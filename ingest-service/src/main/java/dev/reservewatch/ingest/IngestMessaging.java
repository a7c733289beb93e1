package dev.reservewatch.ingest;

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
public class IngestMessaging extends ServiceMessaging {

    IngestMessaging(
            @DataSource("ingest") AgroalDataSource source,
            @Channel("ingest-out") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) Emitter<byte[]> channel,
            MeterRegistry meters) {
        super("ingest", source, channel, meters);
    }
}
