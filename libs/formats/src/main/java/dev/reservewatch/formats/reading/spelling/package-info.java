/** The many ways in which people write headings, numbers and dates. */
@NullMarked
package dev.reservewatch.formats.reading.spelling;

import org.jspecify.annotations.NullMarked;
