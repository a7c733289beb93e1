/** Assumptions as users write them: documents with effective dates, layered over the defaults. */
@NullMarked
package dev.reservewatch.formats.assumptions;

import org.jspecify.annotations.NullMarked;
