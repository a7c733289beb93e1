package dev.reservewatch.actuarial.selected;

import java.util.List;
import java.util.Map;

/**
 * What a selected range is made of, in the form that a close keeps.
 *
 * @param cohorts by label, oldest first
 * @param widening what the root of the sources' squares is multiplied by
 */
public record RangeWorking(Map<String, Uncertainty> cohorts, Uncertainty total, double widening, List<String> notes) {}
