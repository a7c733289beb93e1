package dev.reservewatch.actuarial.prior;

import dev.reservewatch.actuarial.triangle.Origin;
import org.jspecify.annotations.Nullable;

/** An origin inside the prior row, with the ultimate from which its development is back-cast. */
public record EarlierOrigin(Origin origin, @Nullable Double premium, double ultimate, Source source) {

    /** Where the ultimate came from. */
    public enum Source {
        BOOKED,
        /** Its own losses, from before it moved into the row. */
        OWN_LOSSES,
        STATED_PREMIUM,
        PREMIUM_CARRIED_BACK,
        ULTIMATES_CARRIED_BACK
    }
}
