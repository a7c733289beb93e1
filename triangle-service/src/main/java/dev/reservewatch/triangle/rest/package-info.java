/** The routes that show what is known. */
@NullMarked
package dev.reservewatch.triangle.rest;

import org.jspecify.annotations.NullMarked;
