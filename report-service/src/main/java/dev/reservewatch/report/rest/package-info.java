/** The routes that serve results. */
@NullMarked
package dev.reservewatch.report.rest;

import org.jspecify.annotations.NullMarked;
