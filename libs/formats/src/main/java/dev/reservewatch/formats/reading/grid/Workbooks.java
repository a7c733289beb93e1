package dev.reservewatch.formats.reading.grid;

import static dev.reservewatch.formats.reading.grid.WorkbookParts.attribute;
import static dev.reservewatch.formats.reading.grid.WorkbookParts.isSet;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Memory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads each worksheet of an xlsx file, as ECMA-376 has it. Fastexcel's reader refuses its strict form and its date cells. */
final class Workbooks {
    private static final int STRING_BYTES = 50;

    private final WorkbookParts parts;
    private final Memory memory;
    private final List<Listed> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<CellFormat> formats = new ArrayList<>();
    private boolean from1904;

    private record Listed(String name, String link, boolean hidden) {}

    private Workbooks(WorkbookParts parts, Memory memory) {
        this.memory = memory;
        this.parts = parts;
    }

    static void read(byte[] bytes, Memory memory, Consumer<Grid> reader) {
        try (WorkbookParts parts = new WorkbookParts(bytes)) {
            new Workbooks(parts, memory).read(reader);
        } catch (IOException | XMLStreamException e) {
            throw WorkbookParts.damaged();
        }
    }

    private void read(Consumer<Grid> reader) throws IOException, XMLStreamException {
        String book = linked(parts.links(""), "officeDocument").orElseThrow(WorkbookParts::damaged);
        Map<String, WorkbookParts.Link> links = parts.links(book);
        parts.visit(book, this::readBook);
        Grids.checkSheets(sheets.size());
        for (WorkbookParts.Link link : links.values()) {
            if (link.type().equals("sharedStrings")) {
                parts.visit(link.part(), this::readString);
            } else if (link.type().equals("styles")) {
                readStyles(link.part());
            }
        }
        for (Listed sheet : sheets) {
            WorkbookParts.Link link = Optional.ofNullable(links.get(sheet.link)).orElseThrow(WorkbookParts::damaged);
            SheetRows rows = new SheetRows(parts.open(link.part()), strings, formats, from1904);
            reader.accept(new Grid(sheet.name, '\0', rows, sheet.hidden, rows.hiddenColumns()));
        }
    }

    private static Optional<String> linked(Map<String, WorkbookParts.Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().equals(type))
                .map(WorkbookParts.Link::part)
                .findFirst();
    }

    private void readBook(XMLStreamReader xml) {
        if (xml.getLocalName().equals("workbookPr")) {
            from1904 |= isSet(xml, "date1904");
        } else if (xml.getLocalName().equals("sheet")) {
            sheets.add(new Listed(
                    attribute(xml, "name"),
                    attribute(xml, "id"),
                    Set.of("hidden", "veryHidden").contains(attribute(xml, "state"))));
        }
    }

    private void readString(XMLStreamReader xml) throws XMLStreamException {
        if (xml.getLocalName().equals("si")) {
            String text = WorkbookParts.runs(xml);
            memory.take(STRING_BYTES + 2L * text.length());
            strings.add(text);
        }
        if (strings.size() > Limits.AMOUNTS) {
            throw new BadInputException("a workbook has at most " + Limits.AMOUNTS + " texts");
        }
    }

    /** A cell's style is its place among those of cellXfs. */
    private void readStyles(String part) throws IOException, XMLStreamException {
        Map<String, String> codes = new HashMap<>();
        parts.visit(part, xml -> {
            if (xml.getLocalName().equals("numFmt")) {
                codes.putIfAbsent(attribute(xml, "numFmtId"), attribute(xml, "formatCode"));
            } else if (xml.getLocalName().equals("cellXfs")) {
                while (xml.next() != XMLStreamReader.END_ELEMENT
                        || !xml.getLocalName().equals("cellXfs")) {
                    if (xml.isStartElement() && xml.getLocalName().equals("xf")) {
                        String id = attribute(xml, "numFmtId");
                        formats.add(CellFormat.of(id.matches("\\d{1,9}") ? Integer.parseInt(id) : 0, codes.get(id)));
                    }
                }
            }
        });
    }
}
