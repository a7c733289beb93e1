/** What a user may say about a file that it cannot say for itself. */
@NullMarked
package dev.reservewatch.formats.reading.options;

import org.jspecify.annotations.NullMarked;
