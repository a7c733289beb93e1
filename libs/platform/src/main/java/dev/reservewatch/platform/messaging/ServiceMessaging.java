package dev.reservewatch.platform.messaging;

import dev.reservewatch.platform.database.Database;
import io.agroal.api.AgroalDataSource;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import org.eclipse.microprofile.reactive.messaging.Emitter;

/** One service's outbox, relay and inbox. Each service has one bean that extends this with its own channels. */
public abstract class ServiceMessaging {
    private final Database database;
    private final OutboxRelay relay;
    private final Outbox outbox;
    private final Inbox inbox;

    protected ServiceMessaging(String service, AgroalDataSource source, Emitter<byte[]> channel, MeterRegistry meters) {
        this.database = new Database(source);
        this.relay = new OutboxRelay(service, database, channel, meters);
        this.outbox = new Outbox(service, database, relay::wake);
        this.inbox = new Inbox(service, database, outbox, meters);
        Gauge.builder("reservewatch.outbox.age", database, ServiceMessaging::outboxAge)
                .baseUnit("seconds")
                .tag("service", service)
                .register(meters);
    }

    private static double outboxAge(Database database) {
        try {
            return database.one(
                    "select coalesce((select extract(epoch from now() - created_at) from outbox order by id limit 1), 0)",
                    row -> row.getDouble(1));
        } catch (IllegalStateException down) {
            return Double.NaN;
        }
    }

    public Database database() {
        return database;
    }

    public Outbox outbox() {
        return outbox;
    }

    public Inbox inbox() {
        return inbox;
    }

    // After the channels are connected.
    void start(@Observes @Priority(Interceptor.Priority.PLATFORM_AFTER) StartupEvent event) {
        relay.start();
    }

    void stop(@Observes ShutdownEvent event) {
        inbox.stop();
        relay.stop();
    }
}
