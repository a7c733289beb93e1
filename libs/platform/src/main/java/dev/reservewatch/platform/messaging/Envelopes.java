package dev.reservewatch.platform.messaging;

import dev.reservewatch.events.CloudEvent;
import dev.reservewatch.events.Event;
import dev.reservewatch.events.EventType;
import dev.reservewatch.formats.Problem;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** Opens messages in the caller's transaction: it drops repeats, and joins fragments. */
final class Envelopes {
    private final InboxStore seen;
    private final FragmentStore fragments;
    private final Counter repeats;

    Envelopes(String service, InboxStore seen, FragmentStore fragments, MeterRegistry meters) {
        this.seen = seen;
        this.fragments = fragments;
        this.repeats = meters.counter("reservewatch.events.repeated", "service", service);
    }

    List<Event> unseen(List<ConsumerRecord<String, byte[]>> batch) {
        try {
            List<CloudEvent> envelopes = new ArrayList<>(batch.size());
            for (ConsumerRecord<String, byte[]> record : batch) {
                envelopes.add(CloudEvent.read(record.value()));
            }
            Set<UUID> fresh = new HashSet<>(
                    seen.addNew(envelopes.stream().map(CloudEvent::id).toList()));
            List<Event> events = new ArrayList<>(fresh.size());
            for (int i = 0; i < batch.size(); i++) {
                if (fresh.remove(envelopes.get(i).id())) {
                    open(envelopes.get(i), batch.get(i).value()).ifPresent(events::add);
                } else {
                    repeats.increment();
                }
            }
            return events;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Optional<Event> open(CloudEvent envelope, byte[] message) throws IOException {
        if (envelope.type().equals(Fragments.TYPE)) {
            Optional<byte[]> whole = Fragments.collect(fragments, CloudEvent.data(message, Fragments.Fragment.class));
            return whole.isEmpty() ? Optional.empty() : open(CloudEvent.read(whole.get()), whole.get());
        }
        EventType type = EventType.named(envelope.type())
                .orElseThrow(
                        () -> new IllegalArgumentException("unknown event type " + Problem.quote(envelope.type())));
        return Optional.of(CloudEvent.data(message, type.payload()));
    }
}
