package dev.reservewatch.actuarial.development;

import dev.reservewatch.actuarial.triangle.Measure;

/**
 * What a triangle holds, as far as its development needs to know.
 *
 * @param name a plural for messages, such as "closed claim counts"
 */
public record Quantity(String name, Course course) {
    /** How it moves with age. */
    public enum Course {
        /** It builds up from nothing, as losses, counts and recoveries do. */
        ACCUMULATING,
        /** It has a level from the start, and rises from there, as a severity or a closure rate usually does. */
        RISING,
        /** It has a level from the start, and falls from there. Its curve is fitted to the factors under 1. */
        FALLING
    }

    public Quantity {
        if (name.isBlank()) {
            throw new IllegalArgumentException("a quantity needs a name");
        }
    }

    public static Quantity accumulating(String name) {
        return new Quantity(name, Course.ACCUMULATING);
    }

    public static Quantity rising(String name) {
        return new Quantity(name, Course.RISING);
    }

    public static Quantity falling(String name) {
        return new Quantity(name, Course.FALLING);
    }

    public static Quantity of(Measure measure) {
        return switch (measure) {
            case PAID -> accumulating("paid losses");
            case REPORTED -> accumulating("reported losses");
            case BOOKED -> rising("booked ultimates");
            case PREMIUM -> accumulating("premiums");
            case EXPOSURE -> accumulating("exposures");
            case REPORTED_COUNT -> accumulating("reported claim counts");
            case CLOSED_COUNT -> accumulating("closed claim counts");
            case GROUND_UP -> accumulating("ground-up losses");
            case LIMITED_TO_ATTACHMENT -> accumulating("losses limited to the attachment");
            case LIMITED_TO_EXHAUSTION -> accumulating("losses limited to the top of the layer");
            case DETRENDED_LAYER -> accumulating("detrended losses in the layer");
            case LARGE_LOSSES -> accumulating("large losses");
            case ABOVE_DATA_LIMIT -> accumulating("losses above the data limit");
            case LARGE_COUNT -> accumulating("large claim counts");
        };
    }
}
