/** One JSON spelling for the library's values, in events, stores and replies. */
@NullMarked
package dev.reservewatch.formats.json;

import org.jspecify.annotations.NullMarked;
