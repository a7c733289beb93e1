/** A segment's data: origins, cells, and the triangles that they form at a valuation date. */
@NullMarked
package dev.reservewatch.actuarial.triangle;

import org.jspecify.annotations.NullMarked;
