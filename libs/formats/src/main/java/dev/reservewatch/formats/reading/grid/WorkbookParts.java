package dev.reservewatch.formats.reading.grid;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The XML parts of an xlsx file. Elements go by their local names, which the strict form and the usual one share. */
final class WorkbookParts implements Closeable {
    private final ZipFile zip;
    private final XMLInputFactory parsers = XMLInputFactory.newDefaultFactory();

    /** Sees an element as it starts, and may read on to its end. */
    @FunctionalInterface
    interface Visitor {
        void visit(XMLStreamReader element) throws XMLStreamException;
    }

    /** Where one part points to another. */
    record Link(String type, String part) {}

    WorkbookParts(byte[] bytes) throws IOException {
        checkUnpackedSize(bytes);
        this.zip = ZipFile.builder().setByteArray(bytes).get();
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    }

    static void checkUnpackedSize(byte[] bytes) {
        long size = 0;
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] buffer = new byte[1 << 16];
                    for (int read = in.read(buffer);
                            read >= 0 && size <= Limits.WORKBOOK_BYTES;
                            read = in.read(buffer)) {
                        size += read;
                    }
                }
            }
        } catch (IOException | RuntimeException e) {
            throw damaged();
        }
        Limits.checkSize(size, Limits.WORKBOOK_BYTES);
    }

    XMLStreamReader open(String part) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw damaged();
        }
        return parsers.createXMLStreamReader(zip.getInputStream(entry));
    }

    void visit(String part, Visitor visitor) throws IOException, XMLStreamException {
        XMLStreamReader xml = open(part);
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamReader.START_ELEMENT) {
                visitor.visit(xml);
            }
        }
    }

    /** By their ids. The package's own have an empty part. */
    Map<String, Link> links(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Link> links = new HashMap<>();
        visit(folder + "_rels/" + part.substring(folder.length()) + ".rels", xml -> {
            String target = attribute(xml, "Target");
            links.put(
                    attribute(xml, "Id"),
                    new Link(
                            attribute(xml, "Type").replaceFirst(".*/", ""),
                            target.startsWith("/") ? target.substring(1) : folder + target));
        });
        return links;
    }

    /** Empty if it is absent. */
    static String attribute(XMLStreamReader xml, String name) {
        return requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    static boolean isSet(XMLStreamReader xml, String name) {
        return Set.of("1", "true").contains(attribute(xml, name));
    }

    /** The text of a string's runs, to the end of its element. Phonetic guides are no part of it. */
    static String runs(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        String element = xml.getLocalName();
        boolean phonetic = false;
        while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals(element)) {
            if (xml.hasName() && xml.getLocalName().equals("rPh")) {
                phonetic = xml.isStartElement();
            } else if (xml.isStartElement() && xml.getLocalName().equals("t") && !phonetic) {
                text.append(xml.getElementText());
            }
        }
        return text.toString().replace("_x000D_", "");
    }

    static BadInputException damaged() {
        return new BadInputException("this is not an xlsx workbook, or it is damaged");
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
