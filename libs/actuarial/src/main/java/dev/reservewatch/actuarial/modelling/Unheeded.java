package dev.reservewatch.actuarial.modelling;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.assumptions.Average;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import java.util.List;
import java.util.stream.Stream;

/** A choice of development that has no meaning in some methods, which then say that they do not follow it. */
public enum Unheeded {
    PERIODS("development.periods"),
    HIGH_LOW("development.excludeHighLow"),
    AVERAGE("development.average"),
    FACTORS("the factors that are given, fitted or tempered"),
    BENCHMARK("the benchmark's factors"),
    TAIL("the tail");

    private final String words;

    Unheeded(String words) {
        this.words = words;
    }

    /** For a model that is fitted to every cell. */
    public static List<Note> byFit(BasisAssumptions given) {
        return notes(given, PERIODS, HIGH_LOW, AVERAGE, FACTORS, BENCHMARK);
    }

    /** One note on those of the choices that were made, or none. */
    public static List<Note> notes(BasisAssumptions given, Unheeded... choices) {
        List<String> made = Stream.of(choices)
                .filter(choice -> choice.isMade(given))
                .map(choice -> choice.words)
                .toList();
        return made.isEmpty()
                ? List.of()
                : List.of(Note.remark("This method has no use for " + String.join(", or for ", made) + "."));
    }

    private boolean isMade(BasisAssumptions given) {
        DevelopmentAssumptions development = given.development();
        return switch (this) {
            case PERIODS -> development.periods() != null;
            case HIGH_LOW -> development.excludeHighLow();
            case AVERAGE -> development.average() != Average.VOLUME;
            case FACTORS ->
                !development.factors().isEmpty()
                        || !development.toUltimate().isEmpty()
                        || development.fittedFrom() != null
                        || development.tempered();
            case BENCHMARK -> given.benchmark() != null;
            case TAIL ->
                given.tail().method() != TailMethod.AUTO && given.tail().method() != TailMethod.NONE;
        };
    }
}
