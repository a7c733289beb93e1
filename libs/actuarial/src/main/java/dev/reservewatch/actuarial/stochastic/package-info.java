/** Standard errors and ranges around chain ladder. */
@NullMarked
package dev.reservewatch.actuarial.stochastic;

import org.jspecify.annotations.NullMarked;
