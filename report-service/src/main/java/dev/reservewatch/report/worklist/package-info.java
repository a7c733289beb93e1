/** The quarter's list of segments to review, and who has reviewed each. */
@NullMarked
package dev.reservewatch.report.worklist;

import org.jspecify.annotations.NullMarked;
