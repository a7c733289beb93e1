/** Plain JDBC, for stores alone, and telling an outage from a fault. */
@NullMarked
package dev.reservewatch.platform.database;

import org.jspecify.annotations.NullMarked;
