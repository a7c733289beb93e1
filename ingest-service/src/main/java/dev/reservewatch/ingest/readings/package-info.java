/** Readings of files that are saved for the next time. */
@NullMarked
package dev.reservewatch.ingest.readings;

import org.jspecify.annotations.NullMarked;
