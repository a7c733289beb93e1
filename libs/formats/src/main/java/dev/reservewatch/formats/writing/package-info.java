/** Writing tables of results as CSV, JSON, workbooks and text. */
@NullMarked
package dev.reservewatch.formats.writing;

import org.jspecify.annotations.NullMarked;
