package dev.reservewatch.events;

/** A Kafka topic. A change that old readers could not follow takes a new version. */
public enum Topic {
    VALUATIONS("reservewatch.valuations.v1"),
    TRIANGLES("reservewatch.triangles.v1"),
    INDICATIONS("reservewatch.indications.v1"),
    SUBMISSIONS("reservewatch.submissions.v1"),
    ALERTS("reservewatch.alerts.v1"),
    CLOSES("reservewatch.closes.v1"),
    PROGRESS("reservewatch.progress.v1"),
    DEAD_LETTERS("reservewatch.dead-letters.v1");

    private final String kafkaName;

    Topic(String kafkaName) {
        this.kafkaName = kafkaName;
    }

    public String kafkaName() {
        return kafkaName;
    }
}
