package dev.reservewatch.report.recording;

import dev.reservewatch.platform.messaging.Inbox;
import dev.reservewatch.report.ReportMessaging;
import io.quarkus.runtime.Startup;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@Startup
@Singleton
class RunListener {
    private final Inbox inbox;

    RunListener(ReportMessaging messaging, Recorder recorder) {
        this.inbox = messaging.inbox(recorder::record);
    }

    @Incoming("report-in")
    @Blocking
    void on(ConsumerRecords<String, byte[]> batch) {
        inbox.receive(batch);
    }
}
