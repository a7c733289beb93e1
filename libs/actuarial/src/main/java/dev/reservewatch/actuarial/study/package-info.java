/** One segment at one valuation: the steps that methods share, and what a method must give back. */
@NullMarked
package dev.reservewatch.actuarial.study;

import org.jspecify.annotations.NullMarked;
