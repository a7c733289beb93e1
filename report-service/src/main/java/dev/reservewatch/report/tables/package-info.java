/** What there is to see of one run, as tables that pages draw and the API serves. */
@NullMarked
package dev.reservewatch.report.tables;

import org.jspecify.annotations.NullMarked;
