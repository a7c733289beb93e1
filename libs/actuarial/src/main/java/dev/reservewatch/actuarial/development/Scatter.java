package dev.reservewatch.actuarial.development;

import java.util.List;

/**
 * One age's link ratios about their volume-weighted mean, as Mack measures them.
 *
 * @param volume the losses behind the mean
 * @param squares the squared differences, each times the losses that it starts from
 * @param freedom one less than the number of ratios, or none
 */
public record Scatter(double volume, double mean, double squares, int freedom) {

    /** A link from zero or less counts in the mean, and has no ratio to scatter. */
    public static Scatter of(List<Link> links) {
        double from = 0;
        double to = 0;
        for (Link link : links) {
            from += link.from();
            to += link.to();
        }
        double squares = 0;
        int count = 0;
        for (Link link : links) {
            if (link.from() > 0 && from > 0) {
                double gap = link.ratio() - to / from;
                squares += link.from() * gap * gap;
                count++;
            }
        }
        return new Scatter(from, to / from, count > 1 ? squares : 0, Math.max(0, count - 1));
    }

    /** Whether the mean is a factor that could project. */
    public boolean hasFactor() {
        return volume > 0 && mean > 0 && Double.isFinite(mean);
    }
}
