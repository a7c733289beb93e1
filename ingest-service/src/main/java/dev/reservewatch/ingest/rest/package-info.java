/** The routes that take submissions. */
@NullMarked
package dev.reservewatch.ingest.rest;

import org.jspecify.annotations.NullMarked;
