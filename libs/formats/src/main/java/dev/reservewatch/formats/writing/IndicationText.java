package dev.reservewatch.formats.writing;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Indications for a person to read: a table for each run, with its notes below. */
public final class IndicationText implements IndicationWriter {
    private final Writer out;

    public IndicationText(Writer out) {
        this.out = out;
    }

    @Override
    public void write(List<IndicationRow> run) throws IOException {
        if (run.isEmpty()) {
            return;
        }
        Sheet.Builder table = Sheet.titled("Indications")
                .text("method", "origin")
                .amounts("paid", "reported", "ultimate", "unpaid", "ibnr", "std_error")
                .columns(Sheet.Kind.AMOUNT, run.get(0).percentiles().keySet())
                .text("note");
        Map<String, Integer> notes = new LinkedHashMap<>();
        for (IndicationRow row : run) {
            String mark = row.note().isEmpty()
                    ? ""
                    : "[" + notes.computeIfAbsent(row.note(), added -> notes.size() + 1) + "]";
            table.row(
                    row.method(),
                    row.origin(),
                    row.paid(),
                    row.reported(),
                    row.ultimate(),
                    row.unpaid(),
                    row.ibnr(),
                    row.stdError(),
                    row.percentiles().values(),
                    row.ultimate() == null ? "declined " + mark : mark);
        }
        out.write(run.get(0).segment() + " at " + run.get(0).valuation() + "\n\n"
                + table.build().text() + "\n");
        for (Map.Entry<String, Integer> note : notes.entrySet()) {
            out.write("[" + note.getValue() + "] " + note.getKey() + "\n");
        }
        out.write(notes.isEmpty() ? "" : "\n");
    }

    @Override
    public void finish() throws IOException {
        out.flush();
    }
}
