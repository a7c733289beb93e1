/** A real Kafka and a real PostgreSQL, durable and on loopback, that start and stop with the process. */
@NullMarked
package dev.reservewatch.standalone.embedded;

import org.jspecify.annotations.NullMarked;
