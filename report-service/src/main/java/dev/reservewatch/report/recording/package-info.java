/** Takes in runs and submissions from Kafka. */
@NullMarked
package dev.reservewatch.report.recording;

import org.jspecify.annotations.NullMarked;
