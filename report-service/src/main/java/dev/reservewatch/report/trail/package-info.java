/** The hash chain and the feeds, which share one order. */
@NullMarked
package dev.reservewatch.report.trail;

import org.jspecify.annotations.NullMarked;
