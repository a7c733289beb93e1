/** Preparing, approving and reading closes. */
@NullMarked
package dev.reservewatch.report.closes;

import org.jspecify.annotations.NullMarked;
