/** Dew and Hedges' methods for excess layers. */
@NullMarked
package dev.reservewatch.actuarial.layer;

import org.jspecify.annotations.NullMarked;
