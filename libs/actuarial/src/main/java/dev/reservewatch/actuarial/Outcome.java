package dev.reservewatch.actuarial;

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
