/** Loss reserving in plain Java: no framework, I/O or clock. */
@NullMarked
package dev.reservewatch.actuarial;

import org.jspecify.annotations.NullMarked;
