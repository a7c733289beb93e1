/** AlertStore through their life: raised, acknowledged, superseded. */
@NullMarked
package dev.reservewatch.report.alerts;

import org.jspecify.annotations.NullMarked;
