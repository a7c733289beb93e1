/** What a file states, and how it was read. */
@NullMarked
package dev.reservewatch.formats.reading.result;

import org.jspecify.annotations.NullMarked;
