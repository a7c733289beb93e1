/** Plain JDBC for the tables that every service has, and telling an outage from a fault. */
@NullMarked
package dev.reservewatch.platform.database;

import org.jspecify.annotations.NullMarked;
