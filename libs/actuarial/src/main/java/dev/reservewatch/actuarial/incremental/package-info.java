/** Models of the increments, and of their inflation. */
@NullMarked
package dev.reservewatch.actuarial.incremental;

import org.jspecify.annotations.NullMarked;
