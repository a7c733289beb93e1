/** Users' files in, tables out. The services and the command line share it, so they read and write alike. */
@NullMarked
package dev.reservewatch.formats;

import org.jspecify.annotations.NullMarked;
