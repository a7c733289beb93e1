/** Reading tables of losses into cells. */
@NullMarked
package dev.reservewatch.formats.table;

import org.jspecify.annotations.NullMarked;
