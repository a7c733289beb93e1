/** Settles what the amounts measure, makes them cumulative, and makes cells of them. */
@NullMarked
package dev.reservewatch.formats.reading.measures;

import org.jspecify.annotations.NullMarked;
