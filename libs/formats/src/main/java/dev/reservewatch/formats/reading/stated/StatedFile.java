package dev.reservewatch.formats.reading.stated;

import dev.reservewatch.formats.reading.result.Reading;
import dev.reservewatch.formats.reading.spelling.Amounts;
import java.util.List;

/**
 * All that a file states, before any of it is given a date or a meaning.
 *
 * @param decimal the mark under which its numbers are read
 */
public record StatedFile(
        List<Reading.Block> tables, StatedAmounts amounts, StatedClaims claims, Amounts.Mark decimal) {}
