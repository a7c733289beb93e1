package dev.reservewatch.standalone.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.events.Topic;
import dev.reservewatch.standalone.system.Broker;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Each place where a submission's events can wait, from the last that they pass to the first. */
enum Queue {
    PROGRESS_TOPIC("ingest", Topic.PROGRESS),
    REPORT_OUTBOX("report", null),
    INDICATIONS_TOPIC("report", Topic.INDICATIONS),
    METHODS_OUTBOX("methods", null),
    TRIANGLES_TOPIC("methods", Topic.TRIANGLES),
    TRIANGLE_OUTBOX("triangle", null),
    VALUATIONS_TOPIC("triangle", Topic.VALUATIONS),
    INGEST_OUTBOX("ingest", null);

    private final String service;
    private final @Nullable Topic topic;

    /** A topic that the service reads, or with none its outbox. */
    Queue(String service, @Nullable Topic topic) {
        this.service = service;
        this.topic = topic;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean isAfterTheCalculation() {
        return compareTo(METHODS_OUTBOX) <= 0;
    }

    /** Takes the lock that its reader needs, until the connection's transaction ends. */
    void block(Connection database) throws SQLException {
        try (Statement statement = database.createStatement()) {
            statement.execute(
                    topic == null
                            ? "select pg_advisory_xact_lock('" + service + ".outbox'::regclass::oid::bigint)"
                            : "lock table " + service + ".inbox in exclusive mode");
        }
    }

    boolean holds(String segment, String submission, Connection database, Broker broker) throws SQLException {
        if (topic == null) {
            return exists(database, "outbox where convert_from(message, 'UTF8') like ?", "%" + submission + "%");
        }
        for (JsonNode event : broker.events(topic, segment)) {
            if (event.path("submission").asText().equals(submission)
                    && !exists(
                            database,
                            "inbox where event = ?::uuid",
                            event.path("id").asText())) {
                return true;
            }
        }
        return false;
    }

    private boolean exists(Connection database, String rows, String parameter) throws SQLException {
        try (PreparedStatement query = database.prepareStatement("select from " + service + "." + rows)) {
            query.setString(1, parameter);
            try (ResultSet found = query.executeQuery()) {
                return found.next();
            }
        }
    }
}
