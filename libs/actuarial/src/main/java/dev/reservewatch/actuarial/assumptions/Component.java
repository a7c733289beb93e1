package dev.reservewatch.actuarial.assumptions;

/** What sort of amounts a segment holds. */
public enum Component {
    LOSS,
    /** Allocated expenses. */
    ALAE,
    /** Salvage and subrogation, stated above zero. They reduce the liability. */
    RECOVERIES
}
