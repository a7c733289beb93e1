/** Turns loss runs and transactions into listings of claims. */
@NullMarked
package dev.reservewatch.formats.reading.claims;

import org.jspecify.annotations.NullMarked;
