/** The commands. Results go to standard output and all else to standard error. */
@NullMarked
package dev.reservewatch.standalone.cli;

import org.jspecify.annotations.NullMarked;
