/** Keeps every run, and serves the history and the dashboard. */
@NullMarked
package dev.reservewatch.report;

import org.jspecify.annotations.NullMarked;
