/** What lies between segments or on top of them: sums, ratios, unallocated expenses, margins and joint errors. */
@NullMarked
package dev.reservewatch.actuarial.liability;

import org.jspecify.annotations.NullMarked;
