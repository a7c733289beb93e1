package dev.reservewatch.close.balance;

/** A line of the balance. Each is signed as a liability, so recoveries and the discount are below zero. */
public enum Item {
    CASE_RESERVES("case reserves"),
    IBNR("IBNR reserves"),
    ALLOCATED_EXPENSES("allocated expense reserves"),
    RECOVERIES("salvage and subrogation"),
    UNALLOCATED_EXPENSES("unallocated expense reserves"),
    /** Of what is ceded. */
    UNCOLLECTIBLE("allowance for uncollectible amounts"),
    DISCOUNT("discount"),
    MARGIN("risk margin");

    private final String words;

    Item(String words) {
        this.words = words;
    }

    /** As they stand in the middle of a sentence. */
    public String words() {
        return words;
    }

    /** Whether it is some segment's ultimate less its paid. */
    public boolean isOfClaims() {
        return compareTo(RECOVERIES) <= 0;
    }

    /** Whether it is part of the undiscounted estimate. */
    public boolean isUnpaid() {
        return compareTo(DISCOUNT) < 0;
    }
}
