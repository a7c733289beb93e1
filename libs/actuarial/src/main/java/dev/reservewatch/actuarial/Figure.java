package dev.reservewatch.actuarial;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * What a number in a method's working is. On a list, a map or a record it speaks for every number inside, so that one
 * kind of summary can hold amounts in one place and counts in another.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Figure {
    Kind kind();

    /** In an actuary's words, as a heading. */
    String label();

    /** The sorts of number. */
    enum Kind {
        /** In the segment's currency and units. */
        AMOUNT,
        /** A multiplier, such as a factor to ultimate. */
        FACTOR,
        /** A share of a whole, or a rate. */
        RATIO,
        /** Of claims, months or trials. An expected count has a fraction. */
        COUNT,
        /** A model's parameter or a test's statistic. */
        STATISTIC
    }
}
