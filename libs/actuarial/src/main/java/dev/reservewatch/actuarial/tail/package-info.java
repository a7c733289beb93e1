/** Development after the triangle's last age. */
@NullMarked
package dev.reservewatch.actuarial.tail;

import org.jspecify.annotations.NullMarked;
