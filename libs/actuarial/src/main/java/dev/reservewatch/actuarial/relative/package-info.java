/** Horowitz's relative unpaid claims methods. */
@NullMarked
package dev.reservewatch.actuarial.relative;

import org.jspecify.annotations.NullMarked;
