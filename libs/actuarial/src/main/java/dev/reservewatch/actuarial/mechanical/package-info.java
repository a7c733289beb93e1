/** Wacek's mechanical estimates, and the booked ultimates beside them. */
@NullMarked
package dev.reservewatch.actuarial.mechanical;

import org.jspecify.annotations.NullMarked;
