/** A segment's changes, and the revisions of each valuation that they cause. */
@NullMarked
package dev.reservewatch.triangle.history;

import org.jspecify.annotations.NullMarked;
