/** Dead letters, and sending again what ingest holds. */
@NullMarked
package dev.reservewatch.ingest.operations;

import org.jspecify.annotations.NullMarked;
