/** Runs the library on each triangle. It keeps no state but its inbox and outbox. */
@NullMarked
package dev.reservewatch.methods;

import org.jspecify.annotations.NullMarked;
