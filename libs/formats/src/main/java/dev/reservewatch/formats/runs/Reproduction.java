package dev.reservewatch.formats.runs;

import java.util.List;

/** Whether a recorded run's figures follow from its input, under the engine that made it. */
public sealed interface Reproduction {
    /** Every figure does, to the bit. */
    record Exact() implements Reproduction {}

    /** All do, but for those of methods in which a fault has since been corrected. */
    record Corrected(List<String> methods) implements Reproduction {}

    /** This version does not have that engine. */
    record UnknownEngine() implements Reproduction {}

    /** A figure differs, and no correction accounts for it. */
    record Differs(String difference) implements Reproduction {}
}
