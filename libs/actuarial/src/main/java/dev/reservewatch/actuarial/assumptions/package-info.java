/** The actuary's choices, as checked values. Each record's {@code DEFAULT} is what applies when nothing is said. */
@NullMarked
package dev.reservewatch.actuarial.assumptions;

import org.jspecify.annotations.NullMarked;
