/** The distribution of what is unpaid, and where a booked reserve stands in it. */
@NullMarked
package dev.reservewatch.actuarial.range;

import org.jspecify.annotations.NullMarked;
