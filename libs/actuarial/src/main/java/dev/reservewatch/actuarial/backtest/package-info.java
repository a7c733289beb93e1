/** Past estimates, scored against what emerged later. */
@NullMarked
package dev.reservewatch.actuarial.backtest;

import org.jspecify.annotations.NullMarked;
