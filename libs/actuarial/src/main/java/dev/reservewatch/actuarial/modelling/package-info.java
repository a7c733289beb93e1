/** What the further methods share: their place in the triangle, least squares, errors, and a check on their results. */
@NullMarked
package dev.reservewatch.actuarial.modelling;

import org.jspecify.annotations.NullMarked;
