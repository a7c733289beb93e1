/** The one estimate to carry forward: the actuary's choice, or else a mechanical blend. */
@NullMarked
package dev.reservewatch.actuarial.selected;

import org.jspecify.annotations.NullMarked;
