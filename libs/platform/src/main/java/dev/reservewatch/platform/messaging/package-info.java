/** Delivery with exactly one effect: an outbox to send, an inbox to deduplicate, and dead letters for the rest. */
@NullMarked
package dev.reservewatch.platform.messaging;

import org.jspecify.annotations.NullMarked;
