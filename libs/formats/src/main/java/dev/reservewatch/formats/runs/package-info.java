/** A run's input and results, in the form in which events, stores and close packs hold them. */
@NullMarked
package dev.reservewatch.formats.runs;

import org.jspecify.annotations.NullMarked;
