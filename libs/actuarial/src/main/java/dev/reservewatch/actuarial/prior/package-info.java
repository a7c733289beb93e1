/** The all-prior row, after Mark R. Shapland, "The Analysis of 'All-Prior' Data". */
@NullMarked
package dev.reservewatch.actuarial.prior;

import org.jspecify.annotations.NullMarked;
