/** All segments together: the list, and totals by tag. */
@NullMarked
package dev.reservewatch.report.book;

import org.jspecify.annotations.NullMarked;
