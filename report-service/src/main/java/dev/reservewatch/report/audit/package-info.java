/** The check of the audit trail against what is stored. */
@NullMarked
package dev.reservewatch.report.audit;

import org.jspecify.annotations.NullMarked;
