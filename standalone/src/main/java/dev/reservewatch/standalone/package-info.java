/** The command line, and all four services in one JVM. */
@NullMarked
package dev.reservewatch.standalone;

import org.jspecify.annotations.NullMarked;
