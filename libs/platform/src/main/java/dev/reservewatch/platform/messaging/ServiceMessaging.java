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
        OutboxStore unsent = new OutboxStore(database);
        Envelopes envelopes = new Envelopes(service, new InboxStore(database), new FragmentStore(database), meters);
        this.relay = new OutboxRelay(service, unsent, channel, meters);
        this.outbox = new Outbox(service, unsent, relay::wake);
        this.inbox = new Inbox(service, Transactions.on(database), envelopes, outbox, meters);
        Gauge.builder("reservewatch.outbox.age", unsent, OutboxStore::ageInSeconds)
                .baseUnit("seconds")
                .tag("service", service)
                .register(meters);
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
