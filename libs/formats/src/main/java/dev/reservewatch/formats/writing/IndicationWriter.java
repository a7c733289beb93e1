package dev.reservewatch.formats.writing;

import java.io.IOException;
import java.util.List;

/** Streams indications in one format. */
public interface IndicationWriter {

    /** Writes the rows of one run. */
    void write(List<IndicationRow> run) throws IOException;

    /** Ends the output and flushes it, leaving the stream open. */
    void finish() throws IOException;
}
