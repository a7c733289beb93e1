/** Any file that holds a table, as rows of text. */
@NullMarked
package dev.reservewatch.formats.reading.grid;

import org.jspecify.annotations.NullMarked;
