/** Makes a benchmark from a group of segments. */
@NullMarked
package dev.reservewatch.actuarial.benchmark;

import org.jspecify.annotations.NullMarked;
