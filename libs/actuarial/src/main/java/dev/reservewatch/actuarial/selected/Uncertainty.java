package dev.reservewatch.actuarial.selected;

import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.range.SkewedRange;

/**
 * The sources of error in one selected reserve, each as an amount. They add as independent standard deviations do.
 *
 * @param size what the sources are in proportion to: the unpaid, unless that is next to nothing or far under what the premium points to
 * @param room the most that the unpaid can turn out lower by
 * @param common what no triangle shows, such as a turn in inflation or the courts
 * @param model from how far the methods lie from the selection
 * @param noise from the scatter of the book's own development
 * @param tail from what is to be paid after the pattern's last measured age, and on the prior row
 * @param scale of its range
 */
public record Uncertainty(
        double unpaid,
        double size,
        double room,
        double common,
        double model,
        double noise,
        double tail,
        double scale,
        double oneYearShare) {

    public SkewedRange range(Horizon horizon) {
        SkewedRange toUltimate = new SkewedRange(unpaid, scale, room);
        return horizon == Horizon.ULTIMATE ? toUltimate : toUltimate.narrowed(oneYearShare);
    }

    Uncertainty heldAt(double mostScale) {
        return new Uncertainty(
                unpaid, size, room, common, model, noise, tail, Math.min(scale, mostScale), oneYearShare);
    }
}
