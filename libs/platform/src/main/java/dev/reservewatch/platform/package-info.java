/** What each service needs once. */
@NullMarked
package dev.reservewatch.platform;

import org.jspecify.annotations.NullMarked;
