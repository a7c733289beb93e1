package dev.reservewatch.actuarial;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;

/** An answer, or the reason why the data allows none. Exceptions are left for bugs. */
public sealed interface Outcome<T> {

    /** The answer. */
    record Made<T>(T value) implements Outcome<T> {}

    /** No answer; the reason is a sentence for the user. */
    record Declined<T>(String reason) implements Outcome<T> {}

    static <T> Outcome<T> of(T value) {
        return new Made<>(value);
    }

    static <T> Outcome<T> declined(String reason) {
        return new Declined<>(reason);
    }

    static Outcome<Double> of(OptionalDouble value, Supplier<String> reason) {
        return value.isPresent() ? of(value.getAsDouble()) : declined(reason.get());
    }

    /** Every answer, or the first reason against one. */
    static <S, T> Outcome<List<T>> all(Collection<S> inputs, Function<? super S, Outcome<T>> answer) {
        List<T> values = new ArrayList<>(inputs.size());
        for (S input : inputs) {
            Outcome<T> outcome = answer.apply(input);
            if (!(outcome instanceof Made<T> made)) {
                return declined(outcome.whyDeclined());
            }
            values.add(made.value());
        }
        return of(values);
    }

    /** The answers that there are. */
    static <S, T> List<T> answers(Collection<S> inputs, Function<? super S, Outcome<T>> answer) {
        List<T> values = new ArrayList<>(inputs.size());
        for (S input : inputs) {
            if (answer.apply(input) instanceof Made<T> made) {
                values.add(made.value());
            }
        }
        return values;
    }

    default Outcome<T> or(Supplier<Outcome<T>> other) {
        return isMade() ? this : other.get();
    }

    /** Puts a sentence before the reason, if this declines. */
    default Outcome<T> because(Supplier<String> context) {
        return isMade() ? this : declined(context.get() + " " + whyDeclined());
    }

    default <U> Outcome<U> flatMap(Function<? super T, Outcome<U>> next) {
        return this instanceof Made<T> made ? next.apply(made.value()) : declined(whyDeclined());
    }

    default <U> Outcome<U> map(Function<? super T, ? extends U> next) {
        return this instanceof Made<T> made ? of(next.apply(made.value())) : declined(whyDeclined());
    }

    default boolean isMade() {
        return this instanceof Made<T>;
    }

    default Optional<T> optional() {
        return this instanceof Made<T> made ? Optional.of(made.value()) : Optional.empty();
    }

    /** The answer, for a caller that knows there is one. */
    default T orThrow() {
        if (this instanceof Made<T> made) {
            return made.value();
        }
        throw new IllegalStateException(whyDeclined());
    }

    /** The reason, or an empty string if there is an answer. */
    default String whyDeclined() {
        return this instanceof Declined<T> declined ? declined.reason() : "";
    }
}
