/** What every route shares: parameters, errors and the signed-in user. */
@NullMarked
package dev.reservewatch.platform.http;

import org.jspecify.annotations.NullMarked;
