package dev.reservewatch.formats.reading.grid;

import static dev.reservewatch.formats.reading.grid.WorkbookParts.attribute;
import static dev.reservewatch.formats.reading.grid.WorkbookParts.isSet;

import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.reading.spelling.ErrorValues;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** A worksheet's rows that hold anything, one at a time. A formula counts as the value that was saved with it. */
final class SheetRows implements Iterator<Row> {
    private static final int LONGEST_NUMBER = 80;

    private final XMLStreamReader xml;
    private final List<String> strings;
    private final List<CellFormat> formats;
    private final boolean from1904;
    private final Set<Integer> hiddenColumns = new HashSet<>();
    private int number;
    private @Nullable Row next;

    SheetRows(XMLStreamReader xml, List<String> strings, List<CellFormat> formats, boolean from1904) {
        this.xml = xml;
        this.strings = strings;
        this.formats = formats;
        this.from1904 = from1904;
        this.next = advance();
    }

    /** They are listed before the first row. */
    Set<Integer> hiddenColumns() {
        return hiddenColumns;
    }

    @Override
    public boolean hasNext() {
        return next != null;
    }

    @Override
    public Row next() {
        Row row = Optional.ofNullable(next).orElseThrow();
        next = advance();
        return row;
    }

    private @Nullable Row advance() {
        try {
            while (xml.hasNext()) {
                String element = xml.next() == XMLStreamReader.START_ELEMENT ? xml.getLocalName() : "";
                if (element.equals("col") && isSet(xml, "hidden")) {
                    IntStream.range(
                                    Math.max(0, Integer.parseInt(attribute(xml, "min")) - 1),
                                    Math.min(Limits.COLUMNS, Integer.parseInt(attribute(xml, "max"))))
                            .forEach(hiddenColumns::add);
                }
                Row row = element.equals("row") ? row() : null;
                if (row != null && row.size() > 0) {
                    return row;
                }
            }
            return null;
        } catch (XMLStreamException | NumberFormatException | IndexOutOfBoundsException | ArithmeticException e) {
            throw WorkbookParts.damaged();
        }
    }

    /** A row or a cell that does not say where it is follows the one before. */
    private Row row() throws XMLStreamException {
        number = attribute(xml, "r").isEmpty() ? number + 1 : Integer.parseInt(attribute(xml, "r"));
        boolean hidden = isSet(xml, "hidden");
        RowBuilder row = new RowBuilder(number, from1904);
        int column = -1;
        while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals("row")) {
            if (xml.isStartElement() && xml.getLocalName().equals("c")) {
                String address = attribute(xml, "r");
                column = address.isEmpty()
                        ? column + 1
                        : address.chars()
                                        .takeWhile(Character::isLetter)
                                        .limit(4)
                                        .reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1)
                                - 1;
                cell(row, column);
            }
        }
        return row.build(hidden);
    }

    private void cell(RowBuilder row, int column) throws XMLStreamException {
        String type = attribute(xml, "t");
        String style = attribute(xml, "s");
        String value = null;
        boolean formula = false;
        while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals("c")) {
            String element = xml.isStartElement() ? xml.getLocalName() : "";
            formula |= element.equals("f");
            value = element.equals("v") ? xml.getElementText() : element.equals("is") ? WorkbookParts.runs(xml) : value;
        }
        if (value != null && !value.isEmpty()) {
            put(row, column, type, value, style.isEmpty() ? 0 : Integer.parseInt(style));
        } else if (formula && !type.equals("str")) {
            row.text(column, ErrorValues.UNSAVED);
        }
    }

    private void put(RowBuilder row, int column, String type, String value, int style) {
        switch (type) {
            case "s" -> row.text(column, strings.get(Integer.parseInt(value.strip())));
            case "b" -> row.text(column, String.valueOf(value.equals("1")));
            case "d" -> row.text(column, value.replaceFirst("T.*", ""));
            case "e" -> row.text(column, ErrorValues.isError(value) ? value : "#ERROR");
            case "", "n" -> {
                if (value.length() > LONGEST_NUMBER
                        || !Character.isDigit(value.strip().charAt(value.strip().length() - 1))) {
                    row.text(column, value);
                } else {
                    row.number(
                            column,
                            new BigDecimal(value.strip()),
                            style < formats.size() ? formats.get(style) : CellFormat.PLAIN);
                }
            }
            default -> row.text(column, value);
        }
    }
}
