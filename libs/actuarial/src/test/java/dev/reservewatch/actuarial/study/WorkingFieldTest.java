package dev.reservewatch.actuarial.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.layer.FrequencySeverity;
import dev.reservewatch.actuarial.layer.LayerSimulation;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WorkingFieldTest {
    private static final Set<Class<?>> NUMBERS = Set.of(int.class, long.class, float.class, double.class);

    private record Careless(List<Row> rows) implements Working {
        private record Row(Origin origin, Map<String, Double> amounts) {}
    }

    /** The components that hold numbers and do not say what they are. A cohort is written as text. */
    private static Stream<String> unmarked(Type type, String place, boolean marked) {
        if (type instanceof ParameterizedType container) {
            Type[] arguments = container.getActualTypeArguments();
            return unmarked(arguments[arguments.length - 1], place, marked);
        }
        Class<?> plain = (Class<?>) type;
        if (NUMBERS.contains(plain) || Number.class.isAssignableFrom(plain)) {
            return marked ? Stream.empty() : Stream.of(place);
        }
        if (plain.isEnum()
                || Cohort.class.isAssignableFrom(plain)
                || Set.of(String.class, boolean.class, LocalDate.class).contains(plain)) {
            return Stream.empty();
        }
        if (plain.isSealed()) {
            return Stream.of(plain.getPermittedSubclasses()).flatMap(each -> unmarked(each, place, false));
        }
        return plain.isRecord()
                ? Stream.of(plain.getRecordComponents()).flatMap(component -> unmarked(component, place))
                : Stream.of(place + ", which could hold anything");
    }

    private static Stream<String> unmarked(RecordComponent component, String place) {
        Figure figure = component.getAnnotation(Figure.class);
        return unmarked(
                component.getGenericType(),
                place + "." + component.getName(),
                figure != null && !figure.label().isBlank());
    }

    @Test
    void everyNumberInEveryWorkingSaysWhatItIs() {
        assertThat(Methods.all().stream().flatMap(method -> unmarked(method.workingType(), method.name(), false)))
                .isEmpty();
        assertThat(unmarked(Careless.class, "careless", false)).containsExactly("careless.rows.amounts");
    }

    @Test
    void aMethodsWorkingIsOfTheTypeThatItNames() {
        Run run = Sketch.paid("2010: 100 150 165 170", "2011: 110 170 185", "2012: 120 175", "2013: 130")
                .rows(Measure.REPORTED, "2010: 150 170 175 176", "2011: 160 190 196", "2012: 170 200", "2013: 180")
                .premium(300)
                .run();

        assertThat(run.working().methods())
                .hasSizeGreaterThan(20)
                .allSatisfy((name, working) -> assertThat(working.steps())
                        .isInstanceOf(Methods.named(name).orElseThrow().workingType()));
    }

    @Test
    void aHolderSaysWhatItsSummaryIsOf() {
        WorkingField row =
                WorkingField.of(LayerSimulation.Steps.class).field("origins").element();
        WorkingField count = row.field("count").field("percentiles").field("99.5");

        assertThat(count.label()).isEqualTo("Claims in the layer: percentile 99.5");
        assertThat(count.kind()).hasValue(Figure.Kind.COUNT);
        assertThat(row.field("amount").field("mean").kind()).hasValue(Figure.Kind.AMOUNT);
    }

    @Test
    void aFieldIsFoundInAnyFamilyOfASealedType() {
        WorkingField distribution =
                WorkingField.of(FrequencySeverity.Steps.class).field("distribution");

        assertThat(distribution.field("b").kind()).hasValue(Figure.Kind.AMOUNT);
        assertThat(distribution.field("sigma").kind()).hasValue(Figure.Kind.STATISTIC);
        assertThat(distribution.field("sinceRemoved").kind()).isEmpty();
    }
}
