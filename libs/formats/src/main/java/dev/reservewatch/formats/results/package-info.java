/** Writing results as CSV, JSON and text. */
@NullMarked
package dev.reservewatch.formats.results;

import org.jspecify.annotations.NullMarked;
