package dev.reservewatch.close;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.Component;
import dev.reservewatch.actuarial.assumptions.ReinsuranceAssumptions;
import dev.reservewatch.actuarial.assumptions.SumAssumptions;
import dev.reservewatch.actuarial.assumptions.View;
import dev.reservewatch.close.balance.Balance;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.rates.ExchangeRate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How some segments make up one liability, so that nothing counts twice. The views of one class, component and currency
 * are a group, in which any two of gross, ceded and net give the third.
 */
public final class Structure {
    /** The class of the segments that name none. */
    static final String NO_CLASS = "Unclassified";

    /** What the segments of a group share. */
    public record Key(
            String reservingClass,
            Component component,
            @Nullable String currency) {
        public static Key of(Assumptions segment) {
            return new Key(
                    requireNonNullElse(segment.reservingClass(), NO_CLASS),
                    segment.component(),
                    segment.currency() == null ? null : ExchangeRate.code(segment.currency()));
        }
    }

    /** The segments of one group, by view. */
    public record Group(Key key, List<String> gross, List<String> ceded, List<String> net) {
        /** If so, none of its segments means anything without the others. */
        public boolean hasViews() {
            return !ceded.isEmpty() || !net.isEmpty();
        }

        public List<String> all() {
            return Stream.of(gross, ceded, net).flatMap(List::stream).toList();
        }

        boolean hasAllViews() {
            return !gross.isEmpty() && !ceded.isEmpty() && !net.isEmpty();
        }
    }

    private final Map<String, Assumptions> segments;
    private final List<Group> groups = new ArrayList<>();
    private final List<Holding> holdings = new ArrayList<>();
    private final List<Balance.Remark> remarks = new ArrayList<>();

    /** A layer counts only by a treaty, or where its segment is absent. So does a sum, only where its parts are absent. */
    public Structure(Map<String, Assumptions> all) {
        this.segments = new TreeMap<>(all);
        Map<Key, List<String>> byKey = new LinkedHashMap<>();
        segments.forEach((name, own) -> {
            boolean inAnother = !Names.source(name).equals(name) && segments.containsKey(Names.source(name));
            if (!inAnother && own.sum().of().stream().noneMatch(segments::containsKey)) {
                byKey.computeIfAbsent(Key.of(own), added -> new ArrayList<>()).add(name);
            }
        });
        byKey.forEach((key, names) -> groups.add(
                new Group(key, inView(names, View.GROSS), inView(names, View.CEDED), inView(names, View.NET))));
        groups.forEach(this::count);
    }

    /** Whether a segment is anything more than gross losses, to be added to others as it stands. */
    public static boolean isMoreThanLosses(Assumptions segment) {
        return segment.view() != View.GROSS
                || segment.component() != Component.LOSS
                || !segment.sum().equals(SumAssumptions.NONE)
                || !segment.reinsurance().equals(ReinsuranceAssumptions.NONE)
                || Valuer.hasUnallocated(segment)
                || !segment.discount().curveOf(segment.currency()).isEmpty()
                || Margins.isSet(segment);
    }

    private Assumptions of(String segment) {
        return requireNonNull(segments.get(segment));
    }

    private List<String> inView(List<String> names, View view) {
        return names.stream().filter(name -> of(name).view() == view).toList();
    }

    public List<Group> groups() {
        return groups;
    }

    public List<Holding> holdings() {
        return holdings;
    }

    List<Balance.Remark> remarks() {
        return remarks;
    }

    private void count(Group group) {
        int sign = group.key.component == Component.RECOVERIES ? -1 : 1;
        boolean cededIsRest = !group.gross.isEmpty() && group.ceded.isEmpty() && !group.net.isEmpty();
        boolean grossIsSum = group.gross.isEmpty() && !group.net.isEmpty();
        group.gross.forEach(name -> hold(group, name, sign, cededIsRest ? sign : 0, null));
        group.ceded.forEach(name -> hold(group, name, grossIsSum ? sign : 0, sign, null));
        group.net.forEach(name -> hold(group, name, grossIsSum ? sign : 0, cededIsRest ? -sign : 0, null));
        group.all().forEach(name -> cede(group, name, sign));
        remark(group, cededIsRest);
    }

    private void cede(Group group, String name, int sign) {
        ReinsuranceAssumptions terms = of(name).reinsurance();
        if (terms.treaties().isEmpty()) {
            return;
        }
        if (group.hasViews()) {
            if (group.gross.contains(name)) {
                remarks.add(new Balance.Remark(
                        name, "Its treaties are not used, since its class has a ceded or a net segment."));
            }
            return;
        }
        if (terms.treaties().stream().anyMatch(treaty -> treaty.layer() == null)) {
            hold(group, name, 0, sign, new Holding.Cession(name, terms, null));
        }
        terms.layers()
                .forEach(layer ->
                        hold(group, name + Names.LAYER_MARK + layer, 0, sign, new Holding.Cession(name, terms, layer)));
    }

    private void hold(Group group, String name, int gross, int ceded, Holding.@Nullable Cession cession) {
        List<String> saying = cession == null ? group.all() : List.of(cession.of());
        double uncollectible = ceded == 0
                ? 0
                : saying.stream()
                        .mapToDouble(one -> of(one).reinsurance().uncollectible())
                        .max()
                        .orElseThrow();
        holdings.add(new Holding(
                name,
                group.key.reservingClass,
                group.key.component,
                group.key.currency,
                of(cession == null ? name : cession.of()).units(),
                gross,
                ceded,
                uncollectible,
                cession));
    }

    private void remark(Group group, boolean cededIsRest) {
        if (group.gross.isEmpty() && (group.ceded.isEmpty() || group.net.isEmpty())) {
            remarks.add(new Balance.Remark(
                    group.all().get(0),
                    "No gross segment has its class, component and currency, so "
                            + (group.ceded.isEmpty()
                                    ? "it counts as gross with nothing ceded."
                                    : "it is taken off nothing.")));
        } else if (cededIsRest && group.key.reservingClass.equals(NO_CLASS) && group.gross.size() > group.net.size()) {
            remarks.add(new Balance.Remark(
                    group.net.get(0),
                    "It has no class, so it is taken as the net of every gross segment that has none."));
        }
    }

    /** The segments that it counts, with the sums that allocate, and the losses behind ratios. */
    public Set<String> needed() {
        Set<String> needed = new TreeSet<>();
        holdings.forEach(holding -> needed.add(holding.segment()));
        segments.forEach((name, own) -> {
            if (own.sum().allocate() != null) {
                needed.add(name);
            }
            if (own.ratioTo() != null && segments.containsKey(own.ratioTo())) {
                needed.add(own.ratioTo());
            }
        });
        return needed;
    }
}
