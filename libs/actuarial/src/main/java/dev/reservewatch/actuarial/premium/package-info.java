/** Premium, and the loss ratios that turn it into expected losses. */
@NullMarked
package dev.reservewatch.actuarial.premium;

import org.jspecify.annotations.NullMarked;
