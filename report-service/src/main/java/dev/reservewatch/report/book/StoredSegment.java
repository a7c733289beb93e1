package dev.reservewatch.report.book;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.report.runs.RunStore;
import dev.reservewatch.report.runs.RunSummary;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A segment at its latest valuation. It follows from the runs, and is kept so that the book is quick to list. */
@Entity
@Immutable
@Table(name = "segment")
class StoredSegment {
    @Id
    String segment;

    boolean isLayer;
    LocalDate valuation;
    int revision;

    @ColumnTransformer(write = "?::jsonb")
    String tags;

    @Nullable
    String currency;

    int units;

    @ColumnTransformer(write = "?::jsonb")
    String totals;

    @Nullable
    Double ultimate;

    @Nullable
    Double unpaid;

    @Nullable
    Double ibnr;

    @Nullable
    Double booked;

    @Nullable
    Double movement;

    @Nullable
    Double development;

    @Nullable
    String unpaidRange;

    @Nullable
    Double bookedLevel;

    @Nullable
    Double adverseChance;

    @Nullable
    Double shortfall;

    @Nullable
    String unchecked;

    @Nullable
    Boolean unearned;

    boolean mixedMovement;

    @Nullable
    LocalDate nextValuation;

    @Nullable
    LocalDate dueOn;

    Instant changedAt;

    /** From its last run or two, the later first. */
    static StoredSegment of(List<RunStore.Recent> runs, Predicate<RunStore.Recent> unearned, Instant now) {
        RunStore.Recent run = runs.get(0);
        RunSummary summary = run.summary();
        Optional<RunSummary.Total> selected =
                Optional.ofNullable(summary.totals().get(Selected.NAME));
        Double before = runs.size() > 1 ? runs.get(1).summary().unpaid(Selected.NAME) : null;
        StoredSegment row = new StoredSegment();
        row.segment = run.key().segment();
        row.isLayer = !Names.source(row.segment).equals(row.segment);
        row.valuation = run.key().valuation();
        row.revision = run.key().revision();
        row.tags = Json.write(summary.profile().tags());
        row.currency = summary.profile().currency();
        row.units = summary.profile().units();
        row.totals = Json.write(summary.totals());
        row.ultimate = selected.map(RunSummary.Total::ultimate).orElse(null);
        row.unpaid = summary.unpaid(Selected.NAME);
        row.ibnr = selected.map(RunSummary.Total::ibnr).orElse(null);
        row.booked = summary.unpaid("booked");
        row.unpaidRange = summary.range() == null ? null : Json.write(summary.range());
        summary.adequacy().ifPresent(adequacy -> {
            row.bookedLevel = adequacy.level();
            row.adverseChance = adequacy.adverseChance();
            row.shortfall = adequacy.shortfall();
        });
        row.unchecked = summary.unchecked();
        row.movement = row.unpaid == null || before == null ? null : row.unpaid - before;
        row.development = runs.size() > 1 ? summary.developmentSince(runs.get(1).summary()) : null;
        boolean includesUnearned = unearned.test(run);
        row.unearned = includesUnearned;
        row.mixedMovement = row.movement != null && includesUnearned != unearned.test(runs.get(1));
        row.nextValuation = summary.profile().nextValuation();
        row.dueOn = DueDates.after(run).orElse(null);
        row.changedAt = now;
        return row;
    }

    /** Every column that follows from the runs. The database spells JSON its own way, so that is compared by value. */
    List<@Nullable Object> figures() {
        return Arrays.asList(
                isLayer,
                valuation,
                revision,
                byValue(tags),
                currency,
                units,
                byValue(totals),
                ultimate,
                unpaid,
                ibnr,
                booked,
                movement,
                development,
                unpaidRange,
                bookedLevel,
                adverseChance,
                shortfall,
                unchecked,
                unearned,
                mixedMovement,
                nextValuation,
                dueOn);
    }

    private static Object byValue(String json) {
        return byValue(Json.read(json, JsonNode.class));
    }

    private static Object byValue(JsonNode node) {
        if (node.isObject()) {
            return node.propertyStream().collect(toMap(Map.Entry::getKey, field -> byValue(field.getValue())));
        }
        // Adding zero takes the sign from a negative zero, as the database does.
        return node.isNumber() ? node.doubleValue() + 0.0 : node;
    }
}
