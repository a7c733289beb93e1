/** Pierson's methods, which estimate an ultimate at every cell of the triangle. */
@NullMarked
package dev.reservewatch.actuarial.wholetriangle;

import org.jspecify.annotations.NullMarked;
