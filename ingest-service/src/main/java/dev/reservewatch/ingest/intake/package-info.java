/** Accepting a submission: the checks against what is already held, and the events that it causes. */
@NullMarked
package dev.reservewatch.ingest.intake;

import org.jspecify.annotations.NullMarked;
