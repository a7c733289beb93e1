/** From link ratios to a development pattern: averages, fitted curves and interpolation. */
@NullMarked
package dev.reservewatch.actuarial.development;

import org.jspecify.annotations.NullMarked;
