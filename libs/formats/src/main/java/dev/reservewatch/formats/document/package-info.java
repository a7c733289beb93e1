/** Users' text, YAML and JSON: decoded, parsed and bound strictly. */
@NullMarked
package dev.reservewatch.formats.document;

import org.jspecify.annotations.NullMarked;
