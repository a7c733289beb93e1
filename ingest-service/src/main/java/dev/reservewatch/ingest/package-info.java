/** Accepts or refuses a submission whole, keeps its bytes, and publishes its changes. */
@NullMarked
package dev.reservewatch.ingest;

import org.jspecify.annotations.NullMarked;
