/** Clark's growth curves. */
@NullMarked
package dev.reservewatch.actuarial.growth;

import org.jspecify.annotations.NullMarked;
