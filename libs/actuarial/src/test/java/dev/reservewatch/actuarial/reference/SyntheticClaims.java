package dev.reservewatch.actuarial.reference;

import dev.reservewatch.actuarial.claims.Claim;
import dev.reservewatch.actuarial.claims.Listing;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;

/** Seeded synthetic claims: Pareto ultimates that grow by 5% a year, reported late, and reserved low at first. */
public final class SyntheticClaims {
    private SyntheticClaims() {}

    /** A loss run for each year end from the first origin's, as one CSV. */
    public static String listings(long seed, int firstYear, int years, int claimsInYear, double smallest) {
        Random random = new Random(seed);
        StringBuilder csv = new StringBuilder("claim_id,accident_date,valuation,paid,case_reserve\n");
        for (int origin = firstYear; origin < firstYear + years; origin++) {
            for (int claim = 1; claim <= claimsInYear; claim++) {
                LocalDate accident = LocalDate.ofYearDay(origin, 1 + random.nextInt(365));
                double ultimate = smallest
                        * StrictMath.pow(1.05, origin - firstYear)
                        * StrictMath.pow(1 - random.nextDouble(), -1 / 1.7);
                double shortfall = random.nextBoolean() ? 0 : 0.8 * random.nextDouble() - 0.1;
                int settles = 2 + random.nextInt(6);
                for (int age = (int) (-0.9 * StrictMath.log(1 - random.nextDouble()));
                        origin + age < firstYear + years;
                        age++) {
                    double done = Math.min(1, (age + 1.0) / settles);
                    long reported = Math.round(Math.min(ultimate, 3e6) * (1 - shortfall * (1 - done)));
                    long paid = Math.round(reported * done * done);
                    csv.append("SYN-" + origin + "-" + claim + "," + accident + "," + (origin + age) + "-12-31," + paid
                            + "," + (reported - paid) + "\n");
                }
            }
        }
        return csv.toString();
    }

    /** The claims in such a CSV, numbered in the order in which they first appear. */
    public static List<Listing> parse(String csv) {
        Map<String, Integer> codes = new HashMap<>();
        SortedMap<LocalDate, List<Claim>> claims = new TreeMap<>();
        for (Map<String, String> row : Sources.csv(csv)) {
            codes.putIfAbsent(row.get("claim_id"), codes.size());
            BigDecimal paid = new BigDecimal(row.get("paid"));
            claims.computeIfAbsent(LocalDate.parse(row.get("valuation")), added -> new ArrayList<>())
                    .add(new Claim(
                            codes.get(row.get("claim_id")),
                            Origin.year(
                                    LocalDate.parse(row.get("accident_date")).getYear()),
                            paid,
                            paid.add(new BigDecimal(row.get("case_reserve")))));
        }
        return claims.entrySet().stream()
                .map(listing -> new Listing(listing.getKey(), listing.getValue()))
                .toList();
    }
}
