/** Methods that take paid losses and case reserves together. */
@NullMarked
package dev.reservewatch.actuarial.paired;

import org.jspecify.annotations.NullMarked;
