/** Submissions as stored, and how far each has come. */
@NullMarked
package dev.reservewatch.ingest.submission;

import org.jspecify.annotations.NullMarked;
