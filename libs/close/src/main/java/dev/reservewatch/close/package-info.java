/** A close, its exhibits and its pack. Every amount is an exact decimal. */
@NullMarked
package dev.reservewatch.close;

import org.jspecify.annotations.NullMarked;
