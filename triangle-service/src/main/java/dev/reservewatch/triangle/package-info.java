/** Keeps every cell with its history, and publishes the triangle at each valuation that a change touches. */
@NullMarked
package dev.reservewatch.triangle;

import org.jspecify.annotations.NullMarked;
