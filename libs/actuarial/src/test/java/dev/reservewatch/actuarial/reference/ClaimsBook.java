package dev.reservewatch.actuarial.reference;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * A seeded book of ten years, simulated claim by claim, whose ultimates are known. Claims that take longer cost more, and
 * all are paid within seven years. Whatever changes does so from the start of 2023.
 *
 * @param speedUp by which claims then close faster
 * @param strengthening by which case reserves then rise
 * @param inflation yearly from then on, by the date of payment; it is 4% before
 */
public record ClaimsBook(int originMonths, int step, double speedUp, double strengthening, double inflation) {
    public static final ClaimsBook STEADY = new ClaimsBook(12, 12, 1, 1, 0.04);
    public static final LocalDate END = LocalDate.of(2025, 12, 31);

    private static final int FIRST_MONTH = 2016 * 12;
    private static final double CHANGE = 7;
    private static final int CLAIMS_IN_YEAR = 1_000;

    /** The data, and what its claims cost in the end. */
    public record Simulated(Experience data, double ultimate) {}

    /** Times are in years from the book's start. */
    private record Claim(double reported, double closed, double cost, double estimate) {}

    public Simulated simulate(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<Cell> cells = new ArrayList<>();
        double ultimate = 0;
        for (int first = 0; first < 120; first += originMonths) {
            List<Claim> claims = new ArrayList<>();
            for (int i = 0; i < CLAIMS_IN_YEAR * originMonths / 12; i++) {
                claims.add(claim(random, (first + originMonths * random.nextDouble()) / 12));
                ultimate += claims.get(i).cost;
            }
            for (int months = 120; months > first; months -= step) {
                cells.add(cell(new Origin(FIRST_MONTH + first, originMonths), months, claims));
            }
        }
        return new Simulated(Experience.of(cells), ultimate);
    }

    private Claim claim(Random random, double occurred) {
        double reported = occurred + Math.min(0.5, 0.2 * random.nextExponential());
        double work = Math.min(5.5, 1.8 * random.nextExponential());
        double before = Math.min(work, Math.max(0, CHANGE - reported));
        double closed = reported + before + (work - before) / speedUp;
        double size = 1_000 * (1 + work) * Math.exp(0.6 * random.nextGaussian());
        return new Claim(
                reported,
                closed,
                size * prices(closed),
                0.7 * size * prices(reported) * Math.exp(0.3 * random.nextGaussian()));
    }

    private double prices(double time) {
        return Math.pow(1.04, Math.min(time, CHANGE)) * Math.pow(1 + inflation, Math.max(0, time - CHANGE));
    }

    private Cell cell(Origin origin, int months, List<Claim> claims) {
        double now = months / 12.0;
        List<Claim> known =
                claims.stream().filter(claim -> claim.reported <= now).toList();
        List<Claim> closed = known.stream().filter(claim -> claim.closed <= now).toList();
        double paid = closed.stream().mapToDouble(Claim::cost).sum();
        double held = known.stream()
                        .filter(claim -> claim.closed > now)
                        .mapToDouble(Claim::estimate)
                        .sum()
                * (now > CHANGE ? strengthening : 1);
        return new Cell(
                origin,
                Months.lastDay(FIRST_MONTH + months - 1),
                Map.of(
                        Measure.PAID, BigDecimal.valueOf(Math.round(paid)),
                        Measure.REPORTED, BigDecimal.valueOf(Math.round(paid + held)),
                        Measure.PREMIUM, BigDecimal.valueOf(6_000L * claims.size()),
                        Measure.REPORTED_COUNT, BigDecimal.valueOf(known.size()),
                        Measure.CLOSED_COUNT, BigDecimal.valueOf(closed.size())));
    }
}
