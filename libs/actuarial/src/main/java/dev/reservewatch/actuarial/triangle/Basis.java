package dev.reservewatch.actuarial.triangle;

/** The losses that a method develops. */
public enum Basis {
    PAID(Measure.PAID),
    REPORTED(Measure.REPORTED);

    private final Measure measure;

    Basis(Measure measure) {
        this.measure = measure;
    }

    public Measure measure() {
        return measure;
    }

    public String label() {
        return measure.label();
    }
}
