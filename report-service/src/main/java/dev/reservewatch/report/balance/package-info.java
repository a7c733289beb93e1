/** The whole liability of the book as it stands, at any valuation and in any currency. */
@NullMarked
package dev.reservewatch.report.balance;

import org.jspecify.annotations.NullMarked;
