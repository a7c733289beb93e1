package dev.reservewatch.actuarial.claims;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.assumptions.LayerAssumptions;
import dev.reservewatch.actuarial.triangle.Origin;

/**
 * A layer's terms and data limits, origin by origin.
 *
 * @param anchor the origin at whose price level the data limits and the severity are stated
 */
public record Cover(LayerAssumptions layer, Origin anchor) {
    /** Unless the assumptions name one, the anchor is the newest origin. */
    public Cover {
        anchor = requireNonNullElse(layer.trendTo(), anchor);
    }

    public LayerAssumptions.Terms terms(Origin origin) {
        return layer.terms(origin);
    }

    /** An origin's prices as a share of the anchor's. */
    public double level(Origin origin) {
        return StrictMath.pow(1 + layer.trend(), origin.yearsAfter(anchor));
    }

    public double dataLimit(Origin origin) {
        return layer.dataLimit() * level(origin);
    }

    public double countLimit(Origin origin) {
        return layer.countLimit() * level(origin);
    }

    /** An origin's losses in the layer, within its aggregate limit. */
    public double capped(Origin origin, double losses) {
        Double aggregate = terms(origin).aggregateLimit();
        return aggregate == null ? losses : Math.min(aggregate, losses);
    }
}
