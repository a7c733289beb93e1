/** The standard reserving methods. */
@NullMarked
package dev.reservewatch.actuarial.method;

import org.jspecify.annotations.NullMarked;
