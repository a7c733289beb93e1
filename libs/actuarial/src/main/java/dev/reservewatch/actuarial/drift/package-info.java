/** What moved between two runs, and why. */
@NullMarked
package dev.reservewatch.actuarial.drift;

import org.jspecify.annotations.NullMarked;
