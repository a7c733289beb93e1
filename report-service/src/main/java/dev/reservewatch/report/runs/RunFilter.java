package dev.reservewatch.report.runs;

import jakarta.persistence.TypedQuery;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Which runs to read. A null segment or valuation means every one.
 *
 * @param revision one revision, or null for the current one or all
 * @param at the moment as of which to answer, or null for now
 */
public record RunFilter(
        @Nullable String segment,
        @Nullable LocalDate valuation,
        @Nullable Integer revision,
        boolean allRevisions,
        @Nullable Instant at) {

    public static RunFilter current(String segment) {
        return new RunFilter(segment, null, null, false, null);
    }

    /** A query over the runs from {@code from} on, in order. */
    <T> TypedQuery<T> query(String columns, Class<T> type, @Nullable RunKey from) {
        return query(columns, type, from, "segment, valuation, revision");
    }

    <T> TypedQuery<T> newestFirst(String columns, Class<T> type) {
        return query(columns, type, null, "segment desc, valuation desc, revision desc");
    }

    private <T> TypedQuery<T> query(String columns, Class<T> type, @Nullable RunKey from, String order) {
        Map<String, Object> parameters = new HashMap<>();
        StringJoiner where = new StringJoiner(" and ", " where ", "").setEmptyValue("");
        BiConsumer<String, @Nullable Object> equal = (column, value) -> {
            if (value != null) {
                where.add(column + " = :" + column);
                parameters.put(column, value);
            }
        };
        equal.accept("segment", segment);
        equal.accept("valuation", valuation);
        equal.accept("revision", revision);
        if (revision == null && !allRevisions) {
            where.add(
                    "not exists (from StoredRun later where later.segment = r.segment and later.valuation = r.valuation and later.revision > r.revision"
                            + (at == null ? ")" : " and later.recordedAt <= :at)"));
            where.add("not withdrawn");
        }
        if (at != null) {
            where.add("recordedAt <= :at");
            parameters.put("at", at);
        }
        if (from != null) {
            where.add("(segment, valuation, revision) >= (:fromSegment, :fromValuation, :fromRevision)");
            parameters.putAll(Map.of(
                    "fromSegment", from.segment(), "fromValuation", from.valuation(), "fromRevision", from.revision()));
        }
        var query = StoredRun.getEntityManager()
                .createQuery("select " + columns + " from StoredRun r" + where + " order by " + order, type);
        parameters.forEach(query::setParameter);
        return query;
    }
}
