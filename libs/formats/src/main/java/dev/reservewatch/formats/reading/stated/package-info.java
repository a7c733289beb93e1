/** Amounts and claims as a file states them, each with its place. The later steps know nothing else of its layout. */
@NullMarked
package dev.reservewatch.formats.reading.stated;

import org.jspecify.annotations.NullMarked;
