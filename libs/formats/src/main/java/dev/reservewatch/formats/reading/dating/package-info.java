/** Settles what a segment's origins, ages and dates mean, and gives each amount its cohort and month. */
@NullMarked
package dev.reservewatch.formats.reading.dating;

import org.jspecify.annotations.NullMarked;
