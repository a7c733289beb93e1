package dev.reservewatch.report;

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
public class ReportMessaging extends ServiceMessaging {

    ReportMessaging(
            @DataSource("report") AgroalDataSource source,
            @Channel("report-out") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) Emitter<byte[]> channel,
            MeterRegistry meters) {
        super("report", source, channel, meters);
    }
}
