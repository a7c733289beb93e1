/** Exchange rates, as they are submitted and looked up. */
@NullMarked
package dev.reservewatch.formats.rates;

import org.jspecify.annotations.NullMarked;
