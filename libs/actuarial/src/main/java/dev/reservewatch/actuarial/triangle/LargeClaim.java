package dev.reservewatch.actuarial.triangle;

import java.time.LocalDate;

/**
 * A claim at one valuation, which is over a layer's data limit or has been.
 *
 * @param code in place of its confidential identifier
 */
public record LargeClaim(String code, Origin origin, LocalDate valuation, double reported) {}
