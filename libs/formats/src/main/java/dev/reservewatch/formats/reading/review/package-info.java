/** What a file that has been read would change, and what in it looks like a mistake. */
@NullMarked
package dev.reservewatch.formats.reading.review;

import org.jspecify.annotations.NullMarked;
