package dev.reservewatch.platform.messaging;

import dev.reservewatch.platform.Chore;
import dev.reservewatch.platform.database.Database;
import io.agroal.api.AgroalDataSource;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.reactive.messaging.Emitter;

/** One service's outbox, relay and inbox. Each service has one bean that extends this with its own channels. */
public abstract class ServiceMessaging {
    private final Database database;
    private final OutboxRelay relay;
    private final Outbox outbox;
    private final Function<Handler, Inbox> inboxes;
    private final Chore tidying;
    private volatile Optional<Inbox> opened = Optional.empty();

    protected ServiceMessaging(String service, AgroalDataSource source, Emitter<byte[]> channel, MeterRegistry meters) {
        this.database = new Database(source);
        OutboxStore unsent = new OutboxStore(database);
        Envelopes envelopes = new Envelopes(service, new InboxStore(database), new FragmentStore(database), meters);
        this.relay = new OutboxRelay(service, unsent, new Sender(service + "-out", channel), meters);
        this.outbox = new Outbox(service, unsent, relay::wake);
        this.inboxes = handler -> new Inbox(
                service,
                Transactions.on(database),
                envelopes,
                outbox,
                new SlowLane(new DeferredStore(database), handler),
                handler,
                meters);
        this.tidying = new Chore(
                "Tidying the " + service + " service's queues",
                Duration.ofSeconds(5),
                new QueueStore(database)::giveBack);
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

    /** The service's listener calls this once, at the start, since heavy work may be left from before it. */
    public Inbox inbox(Handler handler) {
        Inbox inbox = inboxes.apply(handler);
        opened = Optional.of(inbox);
        return inbox;
    }

    // After the channels are connected.
    void start(@Observes @Priority(Interceptor.Priority.PLATFORM_AFTER) StartupEvent event) {
        relay.start();
        opened.ifPresent(Inbox::start);
        tidying.start();
    }

    void stop(@Observes ShutdownEvent event) {
        opened.ifPresent(Inbox::stop);
        tidying.stop();
        relay.stop();
    }
}
