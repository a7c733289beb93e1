/** What an actuary looks at before choosing anything. */
@NullMarked
package dev.reservewatch.actuarial.diagnostic;

import org.jspecify.annotations.NullMarked;
