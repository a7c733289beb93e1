package dev.reservewatch.actuarial.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.assumptions.BenchmarkBasis;
import dev.reservewatch.actuarial.reference.Synthetic;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class GroupTest {

    private static final LocalDate DATE = LocalDate.of(2012, 12, 31);

    /** The roots of the volumes are 10, 20, 30 and 40. The distances from 2.6 are 0.6, 0.3, 0 and 0.3. */
    @Test
    void segmentsWeighAsTheRootOfTheirVolume() {
        BenchmarkBasis paid = make(
                        member("a", "100 200"),
                        member("b", "400 920"),
                        member("c", "900 2340"),
                        member("d", "1600 4640"))
                .benchmark()
                .paid();

        assertThat(paid.factors()).containsExactly(entry(12, (10 * 2 + 20 * 2.3 + 30 * 2.6 + 40 * 2.9) / 100));
        assertThat(paid.spread()).containsExactly(entry(12, 0.444));
    }

    @Test
    void aTinySegmentWithAWildFactorIsDrawnIn() {
        assertThat(make(member("large", "10000 20000"), member("tiny", "1 900"))
                        .benchmark()
                        .paid()
                        .factors())
                .containsExactly(entry(12, 2.0));
    }

    @Test
    void volumesAreComparedInOneUnit() {
        Member inThousands = Member.of("b", Sketch.paid("2011: 0.4 1.2").experience(), DATE, 1000)
                .orElseThrow();

        assertThat(make(member("a", "100 150"), inThousands).benchmark().paid().factors())
                .containsExactly(entry(12, 2.5));
    }

    @Test
    void aSegmentWithNoRatioIsNamedAndLeftOut() {
        Group group = make(member("a", "100 200"), member("empty", "0 0"));

        assertThat(group.members()).containsExactly("a");
        assertThat(group.leftOut()).containsExactly("empty");
        assertThat(group.benchmark().reported()).isNull();
        assertThat(Group.of(List.of(member("empty", "0 0")), null, null).whyDeclined())
                .contains("nothing to make a benchmark from");
    }

    /** Whatever comes after the date is tripled, and one more segment starts then. */
    @Test
    void itNeverSeesLaterData() {
        LocalDate asOf = LocalDate.of(2016, 12, 31);
        Random random = new Random(8);
        Map<String, List<Cell>> books = new TreeMap<>();
        for (int i = 0; i < 6; i++) {
            books.put(
                    "book-" + i,
                    new Synthetic(2010, 10, 1e5 * (i + 1), 0.3, 0.2)
                            .cells(random, (measure, origin, year) -> year > 2016 ? 3 : 1));
        }
        books.put("later", new Synthetic(2017, 3, 1e9, 0.9, 0.2).cells(random, Synthetic.Trouble.NONE));

        Group ofAll = group(books, cell -> true, asOf);

        assertThat(ofAll).isEqualTo(group(books, cell -> !cell.valuation().isAfter(asOf), LocalDate.MAX));
        assertThat(ofAll.benchmark().asOf()).isEqualTo(asOf);
        assertThat(ofAll).isNotEqualTo(group(books, cell -> true, LocalDate.MAX));
    }

    private static Group group(Map<String, List<Cell>> books, Predicate<Cell> kept, LocalDate asOf) {
        return make(books.entrySet().stream()
                .flatMap(
                        book -> Member.of(
                                book.getKey(),
                                Experience.of(
                                        book.getValue().stream().filter(kept).toList()),
                                asOf,
                                1)
                                .stream())
                .toArray(Member[]::new));
    }

    private static Member member(String name, String row) {
        return Member.of(name, Sketch.paid("2011: " + row).experience(), DATE, 1)
                .orElseThrow();
    }

    private static Group make(Member... members) {
        return Group.of(List.of(members), null, null).orThrow();
    }
}
