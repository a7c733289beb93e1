/** The events and topics: all that the services know of each other. */
@NullMarked
package dev.reservewatch.events;

import org.jspecify.annotations.NullMarked;
