/** Every run ever made, and the ways to read them. */
@NullMarked
package dev.reservewatch.report.runs;

import org.jspecify.annotations.NullMarked;
