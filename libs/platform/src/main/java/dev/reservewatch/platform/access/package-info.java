/** Who is calling, and what they may do. */
@NullMarked
package dev.reservewatch.platform.access;

import org.jspecify.annotations.NullMarked;
