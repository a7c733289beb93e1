/** The rules that pick out the runs which need a look. */
@NullMarked
package dev.reservewatch.actuarial.alert;

import org.jspecify.annotations.NullMarked;
