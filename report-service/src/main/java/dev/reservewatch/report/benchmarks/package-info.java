/** Benchmarks made from the segments that the system holds. */
@NullMarked
package dev.reservewatch.report.benchmarks;

import org.jspecify.annotations.NullMarked;
