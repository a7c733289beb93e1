package dev.reservewatch.standalone;

/** The product's version, as the build has it. */
public final class Version {
    public static final String CURRENT = "0.2.0";

    private Version() {}
}
