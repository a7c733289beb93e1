/** The report for a reserving committee. It needs no running service, so that files alone can make it. */
@NullMarked
package dev.reservewatch.report.committee;

import org.jspecify.annotations.NullMarked;
