/** Methods that rest on claim counts. */
@NullMarked
package dev.reservewatch.actuarial.counts;

import org.jspecify.annotations.NullMarked;
