/** The pages. */
@NullMarked
package dev.reservewatch.report.dashboard;

import org.jspecify.annotations.NullMarked;
