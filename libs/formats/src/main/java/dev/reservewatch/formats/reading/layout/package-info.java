/** Finds the tables in a grid, and reads each by its layout: long, wide or claims. */
@NullMarked
package dev.reservewatch.formats.reading.layout;

import org.jspecify.annotations.NullMarked;
