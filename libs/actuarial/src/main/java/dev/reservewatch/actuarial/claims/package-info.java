/** Claim listings, and the triangles that are built from them. */
@NullMarked
package dev.reservewatch.actuarial.claims;

import org.jspecify.annotations.NullMarked;
