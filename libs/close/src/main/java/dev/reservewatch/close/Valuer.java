package dev.reservewatch.close;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.Component;
import dev.reservewatch.actuarial.liability.Unallocated;
import dev.reservewatch.actuarial.run.FuturePayments;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.close.balance.Balance;
import dev.reservewatch.close.balance.CashFlows;
import dev.reservewatch.close.balance.Curve;
import dev.reservewatch.close.balance.Item;
import dev.reservewatch.close.balance.Side;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.runs.RecordedRun;
import dev.reservewatch.formats.runs.RunInput;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Values the whole liability from some runs at one date: their claims, and what their assumptions put on top. */
public final class Valuer {
    private final Positions positions;
    private final CloseRequest request;
    private final Structure structure;
    private final Margins margins;
    private final Entries entries;
    private final Set<Balance.Remark> remarks = new LinkedHashSet<>();

    private Valuer(Positions positions, Structure structure, Entries entries) {
        this.positions = positions;
        this.request = positions.request();
        this.structure = structure;
        this.margins = new Margins(positions);
        this.entries = entries;
    }

    /** Every holding has a position. It declines only for want of a rate. */
    public static Outcome<Balance> of(Positions positions, Structure structure, Presentation in) {
        return in.ratesOn(positions.request().valuation(), structure.holdings())
                .map(rates -> new Valuer(positions, structure, new Entries(positions.request(), in, rates)).balance());
    }

    private Balance balance() {
        remarks.addAll(structure.remarks());
        remarks.addAll(Mismatches.of(structure, positions));
        structure.holdings().stream()
                .filter(holding -> holding.gross() != 0 || holding.ceded() != 0)
                .forEach(this::add);
        List<Balance.Difference> differences = structure.groups().stream()
                .filter(Structure.Group::hasViews)
                .flatMap(group -> compare(group).stream())
                .toList();
        remarks.addAll(positions.remarks());
        return entries.balance(
                request.valuation(),
                differences,
                margins.confidence(structure.holdings(), entries::rate),
                List.copyOf(remarks));
    }

    private void add(Holding holding) {
        Position whole = positions.of(holding.segment()).orThrow();
        Position own = holding.share(whole, request);
        double unpaid = own.total(Position.Held::unpaid).doubleValue();
        double unallocated = holding.handlesClaims() ? unallocated(holding, own) : 0;
        entries.addClaims(holding, whole);
        entries.add(holding, Side.GROSS, Item.UNALLOCATED_EXPENSES, unallocated, null);
        entries.add(holding, Side.CEDED, Item.UNCOLLECTIBLE, -holding.uncollectible() * holding.ceded() * unpaid, null);
        Optional<CashFlows> flows = flows(holding, own);
        double margin = margin(holding, unpaid);
        for (Side side : Side.values()) {
            double times = holding.times(side) * (side == Side.CEDED ? 1 - holding.uncollectible() : 1);
            // The expense of handling claims is paid as they are.
            double payments = side == Side.GROSS && unpaid != 0 ? times + unallocated / unpaid : times;
            flows.map(all -> all.times(payments))
                    .ifPresent(some -> entries.add(holding, side, Item.DISCOUNT, some.discount(), some));
            entries.add(
                    holding,
                    side,
                    Item.MARGIN,
                    (holding.component() == Component.RECOVERIES ? -times : times) * margin,
                    null);
        }
        if (holding.component() == Component.RECOVERIES
                && whole.total(Position.Held::ultimate).signum() < 0) {
            remarks.add(new Balance.Remark(
                    holding.segment(),
                    "Its recoveries are below zero, and so add to the liability. State them above zero."));
        }
    }

    static boolean hasUnallocated(Assumptions segment) {
        return segment.unallocated().ratio() != null
                || !segment.unallocated().paid().isEmpty();
    }

    /** Incurred losses take one basis at every date, or the gap between booked and estimated would count as incurred. */
    private double unallocated(Holding holding, Position own) {
        RecordedRun run = positions.run(holding.segment());
        if (!hasUnallocated(run.study().assumptions())) {
            return 0;
        }
        return orZero(
                holding,
                "unallocated expenses",
                Unallocated.ratio(run.study(), date -> bookedAt(run, date))
                        .or(() -> Unallocated.ratio(run.study(), date -> estimatedAt(run, own, date)))
                        .map(ratio -> Unallocated.unpaid(
                                ratio,
                                own.total(Position.Held::caseReserve).doubleValue(),
                                own.total(Position.Held::ibnr).doubleValue(),
                                run.study().assumptions().unallocated().unreportedShare())));
    }

    private Outcome<Double> bookedAt(RecordedRun run, LocalDate date) {
        return Booking.asBooked(at(run, date), request).map(Valuer::unpaidOf);
    }

    /** By the same method, on what was known then. */
    private Outcome<Double> estimatedAt(RecordedRun run, Position now, LocalDate date) {
        if (date.equals(now.valuation())) {
            return Outcome.of(unpaidOf(now));
        }
        Study study = new Study(
                Snapshot.of(run.study().snapshot().known(), date), run.study().assumptions());
        Run then =
                Run.of(study, List.of(Names.method(request.methodOf(run.input().segment()))));
        return Booking.of(study, then.reserves().get(0), at(run, date), request, false, Map.of())
                .map(Valuer::unpaidOf);
    }

    private static RunInput at(RecordedRun run, LocalDate date) {
        return new RunInput(run.input().segment(), date, run.input().cells(), List.of(), List.of());
    }

    private static double unpaidOf(Position position) {
        return position.total(Position.Held::unpaid).doubleValue();
    }

    private Optional<CashFlows> flows(Holding holding, Position own) {
        Assumptions assumptions = positions.run(holding.owner()).study().assumptions();
        Curve curve = new Curve(assumptions.discount().curveOf(assumptions.currency()));
        if (curve.rates().isEmpty()) {
            if (!assumptions.discount().curves().isEmpty()) {
                remarks.add(new Balance.Remark(
                        holding.owner(), "It is not discounted, since there is no curve for its currency."));
            }
            return Optional.empty();
        }
        FuturePayments.Schedule schedule =
                Booking.payments(positions.run(holding.segment()), request.methodOf(holding.segment()), own);
        if (schedule == null) {
            remarks.add(new Balance.Remark(holding.segment(), "It is not discounted, since it has no paid pattern."));
        }
        return Optional.ofNullable(schedule).map(payments -> CashFlows.of(payments, request.valuation(), curve));
    }

    /** A treaty takes the share of its segment's margin that it takes of the unpaid. */
    private double margin(Holding holding, double unpaid) {
        double whole = orZero(holding, "margin", margins.of(holding.owner()));
        double ofOwner = positions
                .of(holding.owner())
                .orThrow()
                .total(Position.Held::unpaid)
                .doubleValue();
        return holding.cession() == null ? whole : ofOwner == 0 ? 0 : whole * unpaid / ofOwner;
    }

    private double orZero(Holding holding, String what, Outcome<Double> amount) {
        if (!amount.isMade()) {
            remarks.add(new Balance.Remark(holding.owner(), "It has no " + what + ". " + amount.whyDeclined()));
        }
        return amount.optional().orElse(0.0);
    }

    private Optional<Balance.Difference> compare(Structure.Group group) {
        BigDecimal gross = unpaid(group.gross());
        BigDecimal ceded = unpaid(group.ceded());
        BigDecimal net = unpaid(group.net());
        if (!group.gross().isEmpty() && gross.signum() >= 0 && gross.compareTo(ceded.max(net)) < 0) {
            boolean byNet = net.compareTo(ceded) > 0;
            remarks.add(new Balance.Remark(
                    (byNet ? group.net() : group.ceded()).get(0),
                    "The " + (byNet ? "net" : "ceded") + " unpaid of its class is above the gross."));
        }
        if (!group.net().isEmpty()
                && !group.gross().isEmpty()
                && group.all().stream().map(this::addOns).distinct().count() > 1
                && group.ceded().isEmpty()) {
            remarks.add(new Balance.Remark(
                    group.net().get(0),
                    "Only one of its class's views has a discount or a margin, so all of that falls to the ceded."));
        }
        return group.hasAllViews()
                ? Optional.of(new Balance.Difference(
                        group.key().reservingClass(), group.net().get(0), net, gross.subtract(ceded)))
                : Optional.empty();
    }

    private List<Boolean> addOns(String segment) {
        Assumptions own = positions.run(segment).study().assumptions();
        return List.of(
                Margins.isSet(own), own.discount().curveOf(own.currency()).isEmpty());
    }

    private BigDecimal unpaid(List<String> segments) {
        return structure.holdings().stream()
                .filter(holding -> segments.contains(holding.segment()))
                .map(holding -> positions
                        .of(holding.segment())
                        .orThrow()
                        .map((cohort, amount) -> request.round(amount.multiply(entries.rate(holding))))
                        .total(Position.Held::unpaid))
                .reduce(request.round(BigDecimal.ZERO), BigDecimal::add);
    }
}
