/** The whole liability at one date, in one currency: its entries, their discounting and their tables. */
@NullMarked
package dev.reservewatch.close.balance;

import org.jspecify.annotations.NullMarked;
