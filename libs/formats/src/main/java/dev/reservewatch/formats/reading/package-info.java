/** Reading tables of losses into cells. */
@NullMarked
package dev.reservewatch.formats.reading;

import org.jspecify.annotations.NullMarked;
