/** The library's front door: run the methods at a valuation, and read their figures and working. */
@NullMarked
package dev.reservewatch.actuarial.run;

import org.jspecify.annotations.NullMarked;
