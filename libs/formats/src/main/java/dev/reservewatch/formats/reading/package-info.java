/**
 * Reads a file of losses into cells and listings. {@code TableReader} takes it through these steps:
 *
 * <ol>
 *   <li>{@code grid} opens the bytes as rows of text.
 *   <li>{@code layout} finds the tables among the rows, and gathers what they state.
 *   <li>{@code claims} turns rows of claims into listings.
 *   <li>{@code dating} gives every other amount its cohort and valuation.
 *   <li>{@code measures} makes those amounts cumulative, settles what they measure, and makes cells.
 *   <li>{@code review} checks the cells, and compares them with the data that is already held.
 * </ol>
 *
 * <p>A step depends only on earlier ones, and on what they all share: {@code spelling} of headings, numbers and dates,
 * the user's {@code options}, what the file has {@code stated}, and the {@code result} with its log.
 */
@NullMarked
package dev.reservewatch.formats.reading;

import org.jspecify.annotations.NullMarked;
