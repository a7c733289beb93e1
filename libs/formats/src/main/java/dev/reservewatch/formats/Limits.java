package dev.reservewatch.formats;

/** How much one submission may hold. Past a limit it is refused at once. */
public final class Limits {
    public static final int TABLE_BYTES = 256 << 20;
    public static final int WORKBOOK_BYTES = 1 << 30;
    public static final int ASSUMPTIONS_BYTES = 1 << 20;
    public static final int ROWS = 2_000_000;
    public static final int COLUMNS = 2_000;
    public static final int AMOUNTS = 12_000_000;
    public static final int SHEETS = 500;
    public static final int SEGMENTS = 100_000;
    public static final int ORIGINS = 1_000;
    public static final int VALUATIONS = 1_000;
    public static final int SEGMENT_CELLS = 250_000;
    public static final int AGE_MONTHS = 2_400;
    public static final int NESTING = 20;
    public static final int NAME_LENGTH = 200;
    public static final int REASON_LENGTH = 2_000;
    public static final int FIRST_YEAR = 1900;
    public static final int LAST_YEAR = 2199;
    public static final int WHOLE_DIGITS = 18;
    public static final int DECIMALS = 24;

    private Limits() {}

    public static void checkSize(long bytes, int limit) {
        if (bytes > limit) {
            throw new BadInputException("the input is larger than the limit of " + (limit >> 20) + " MiB");
        }
    }

    public static void checkYear(int year) {
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw new IllegalArgumentException("years run from " + FIRST_YEAR + " to " + LAST_YEAR + ", not " + year);
        }
    }
}
