package dev.reservewatch.close;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.actuarial.assumptions.Covers;
import dev.reservewatch.actuarial.mechanical.Booked;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.document.Documents;
import dev.reservewatch.formats.document.StrictBinder;
import dev.reservewatch.formats.document.Text;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.rates.ExchangeRate;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What an actuary asks to be booked.
 *
 * @param accountingDate which claims it covers; by default the valuation
 * @param reviewDate of the last information used; by default the day of preparation
 * @param segments or none for every segment that has a run at the valuation, but for layers
 * @param methods other methods for single segments
 * @param decimals to which amounts are rounded
 * @param supersedes the approved close that this revises
 * @param surplus at year ends, for the IRIS ratios
 * @param discountRates yearly spot rates, by term in years
 * @param currency of the whole liability, where its segments have several
 */
public record CloseRequest(
        LocalDate valuation,
        @Nullable LocalDate accountingDate,
        @Nullable LocalDate reviewDate,
        List<String> segments,
        String method,
        Map<String, String> methods,
        List<Adjustment> adjustments,
        Integer decimals,
        @Nullable UUID supersedes,
        @Nullable String comment,
        Map<LocalDate, BigDecimal> surplus,
        Map<Double, Double> discountRates,
        Accounts accounts,
        @Nullable String currency) {
    /**
     * An ultimate that is booked in place of the method's.
     *
     * @param covers if the origin has not ended; its earned part unless this is given
     */
    public record Adjustment(
            String segment,
            String origin,
            BigDecimal ultimate,
            String reason,
            @Nullable Covers covers) {
        public Adjustment {
            if (segment == null || origin == null || ultimate == null || reason == null || reason.isBlank()) {
                throw new IllegalArgumentException(
                        "an adjustment needs a segment, an origin, an ultimate and a reason");
            }
            checkSize(ultimate);
            reason = Names.reason(reason);
        }
    }

    /**
     * The ledger accounts of the journal.
     *
     * @param others in place of those that a close of the whole liability names
     */
    public record Accounts(
            String caseExpense,
            String caseLiability,
            String ibnrExpense,
            String ibnrLiability,
            @Nullable Map<String, String> others) {
        public Accounts {
            caseExpense = Names.reason(requireNonNullElse(caseExpense, "Change in case reserves"));
            caseLiability = Names.reason(requireNonNullElse(caseLiability, "Case reserves"));
            ibnrExpense = Names.reason(requireNonNullElse(ibnrExpense, "Change in IBNR reserves"));
            ibnrLiability = Names.reason(requireNonNullElse(ibnrLiability, "IBNR reserves"));
            others = others == null ? null : new TreeMap<>(others);
            requireNonNullElse(others, Map.<String, String>of()).forEach((usual, own) -> {
                Names.reason(own);
                if (!Ledger.ACCOUNTS.contains(usual)) {
                    throw new IllegalArgumentException(Problem.quote(usual) + " is not one of the accounts: "
                            + String.join("; ", Ledger.ACCOUNTS));
                }
            });
        }
    }

    /** Every key but the valuation may be null, for its default. */
    public CloseRequest {
        if (valuation == null) {
            throw new IllegalArgumentException("a close needs its valuation");
        }
        Limits.checkYear(valuation.getYear());
        segments = requireNonNullElse(segments, List.<String>of()).stream()
                .map(Names::segment)
                .distinct()
                .sorted()
                .toList();
        method = requireNonNullElse(method, Selected.NAME);
        methods = new TreeMap<>(requireNonNullElse(methods, Map.of()));
        adjustments = List.copyOf(requireNonNullElse(adjustments, List.of()));
        decimals = requireNonNullElse(decimals, 2);
        comment = comment == null ? null : Names.reason(comment);
        surplus = new TreeMap<>(requireNonNullElse(surplus, Map.of()));
        surplus.values().forEach(CloseRequest::checkSize);
        discountRates = new TreeMap<>(requireNonNullElse(discountRates, Map.of()));
        accounts = accounts != null ? accounts : Json.read("{}", Accounts.class);
        currency = currency == null ? null : ExchangeRate.code(currency);
        if (decimals < 0
                || decimals > 8
                || surplus.values().stream().anyMatch(amount -> amount.signum() <= 0)
                || discountRates.entrySet().stream()
                        .anyMatch(rate -> !(rate.getKey() >= 0 && rate.getValue() > -0.2 && rate.getValue() < 0.9))) {
            throw new IllegalArgumentException(
                    "decimals are from 0 to 8, surplus is positive, and a discount rate is a fraction such as 0.03");
        }
    }

    private static void checkSize(BigDecimal amount) {
        if (amount.precision() - amount.scale() > Limits.WHOLE_DIGITS || amount.scale() > Limits.DECIMALS) {
            throw new IllegalArgumentException("an amount has too many digits");
        }
    }

    /** Reads YAML or JSON. */
    public static CloseRequest read(byte[] bytes) {
        Limits.checkSize(bytes.length, Limits.ASSUMPTIONS_BYTES);
        List<JsonNode> documents = Documents.parseExactly(Text.decode(bytes));
        if (documents.size() != 1 || !documents.get(0).isObject()) {
            throw new BadInputException(
                    "a close is one document of keys with values, such as \"valuation: 2025-12-31\"");
        }
        return StrictBinder.bind(documents.get(0), CloseRequest.class, UnaryOperator.identity());
    }

    /** One that asks only for the amounts at a date. */
    public static CloseRequest forBalance(LocalDate valuation, String method, int decimals, @Nullable String currency) {
        return new CloseRequest(
                valuation,
                null,
                null,
                List.of(),
                method,
                Map.of(),
                List.of(),
                decimals,
                null,
                null,
                Map.of(),
                Map.of(),
                Json.read("{}", Accounts.class),
                currency);
    }

    /** Nothing is ever booked for a layer, so one takes its selection where the rest take what was booked. */
    public String methodOf(String segment) {
        boolean unbooked = method.equals(Booked.NAME) && !Names.source(segment).equals(segment);
        return methods.getOrDefault(segment, unbooked ? Selected.NAME : method);
    }

    Optional<Adjustment> adjustment(String segment, Cohort cohort) {
        return adjustments.stream()
                .filter(adjustment -> adjustment.segment.equals(segment) && adjustment.origin.equals(cohort.label()))
                .findFirst();
    }

    BigDecimal round(BigDecimal amount) {
        return amount.setScale(decimals, RoundingMode.HALF_UP);
    }
}
