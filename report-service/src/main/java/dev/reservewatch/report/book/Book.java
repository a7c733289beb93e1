package dev.reservewatch.report.book;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.report.ReportMessaging;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the list of segments. Reserves are the selected unpaid. */
@ApplicationScoped
public class Book {
    private static final String LIST = """
            select segment, valuation, currency, units, unpaid, movement, booked, tags, coalesce(alerts, 0), at_stake, count(*) over ()
            from segment left join (select segment, count(*) as alerts, max(at_stake) as at_stake from open_alert group by segment) open using (segment)
            where ? = '' or strpos(lower(segment || ' ' || jsonb_path_query_array(tags, '$.*')::text collate "default"), lower(?)) > 0
            order by %s nulls last, segment limit ? offset ?""";

    private final Database database;

    /** The orders in which the list can come. Each has its more useful direction first. */
    public enum Order {
        ALERTS("at_stake * units", true),
        SEGMENT("segment", false),
        VALUATION("valuation", true),
        UNPAID("unpaid * units", true),
        MOVEMENT("abs(movement) * units", true),
        BOOKED("booked * units", true);

        private final String expression;
        private final boolean descending;

        Order(String expression, boolean descending) {
            this.expression = expression;
            this.descending = descending;
        }

        public boolean descends(boolean reversed) {
            return descending != reversed;
        }
    }

    /** One segment at its latest valuation. */
    public record Entry(
            String segment,
            LocalDate valuation,
            Money money,
            @Nullable Double unpaid,
            @Nullable Double movement,
            @Nullable Double booked,
            Collection<String> tags,
            int alerts,
            @Nullable Double atStake,
            int matches) {}

    Book(ReportMessaging messaging) {
        this.database = messaging.database();
    }

    public List<Entry> list(String search, Order order, boolean reversed, int limit, long offset) {
        return database.query(
                LIST.formatted(order.expression + (order.descends(reversed) ? " desc" : "")),
                row -> new Entry(
                        row.getString(1),
                        row.getObject(2, LocalDate.class),
                        new Money(row.getString(3), row.getInt(4)),
                        row.getObject(5, Double.class),
                        row.getObject(6, Double.class),
                        row.getObject(7, Double.class),
                        Json.read(row.getString(8), JsonNode.class)
                                .valueStream()
                                .map(JsonNode::asText)
                                .toList(),
                        row.getInt(9),
                        row.getObject(10, Double.class),
                        row.getInt(11)),
                search,
                search,
                limit,
                offset);
    }

    public List<String> tags() {
        return database.query(
                "select distinct jsonb_object_keys(tags) from (select distinct tags from segment) sets order by 1",
                row -> row.getString(1));
    }

    public List<LocalDate> latestValuations() {
        return database.query(
                "select distinct valuation from segment order by 1 desc", row -> row.getObject(1, LocalDate.class));
    }
}
