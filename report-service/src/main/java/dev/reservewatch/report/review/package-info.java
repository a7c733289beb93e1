/** A segment's review: a draft of its assumptions, and what the page shows of it. */
@NullMarked
package dev.reservewatch.report.review;

import org.jspecify.annotations.NullMarked;
