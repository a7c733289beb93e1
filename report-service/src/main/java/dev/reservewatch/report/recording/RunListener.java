package dev.reservewatch.report.recording;

import dev.reservewatch.report.ReportMessaging;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@Singleton
class RunListener {
    private final ReportMessaging messaging;
    private final Recorder recorder;

    RunListener(ReportMessaging messaging, Recorder recorder) {
        this.messaging = messaging;
        this.recorder = recorder;
    }

    @Incoming("report-in")
    @Blocking
    void on(ConsumerRecords<String, byte[]> batch) {
        messaging.inbox().receive(batch, recorder::record);
    }
}
