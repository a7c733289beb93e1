package dev.reservewatch.formats.writing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Gives each formula of a workbook its value, which the library leaves out. A reader that does not recalculate would show nothing. */
final class SavedValues {
    private static final Pattern FORMULA = Pattern.compile("<c r=\"([A-Z]+\\d+)\"[^>]*><f>[^<]*</f>");

    private final Map<String, Map<String, Number>> byPart = new HashMap<>();

    /** Worksheets count from zero. */
    void add(int worksheet, String address, Number value) {
        byPart.computeIfAbsent("xl/worksheets/sheet" + (worksheet + 1) + ".xml", part -> new HashMap<>())
                .put(address, value);
    }

    byte[] into(byte[] workbook) throws IOException {
        if (byPart.isEmpty()) {
            return workbook;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder().setByteArray(workbook).get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry part : Collections.list(in.getEntriesInPhysicalOrder())) {
                try (InputStream content = in.getInputStream(part)) {
                    out.putNextEntry(new ZipEntry(part.getName()));
                    Map<String, Number> values = byPart.get(part.getName());
                    out.write(
                            values == null
                                    ? content.readAllBytes()
                                    : saved(new String(content.readAllBytes(), UTF_8), values)
                                            .getBytes(UTF_8));
                }
            }
        }
        return bytes.toByteArray();
    }

    private static String saved(String xml, Map<String, Number> values) {
        return FORMULA.matcher(xml)
                .replaceAll(cell -> Matcher.quoteReplacement(
                        cell.group() + "<v>" + requireNonNull(values.get(cell.group(1))) + "</v>"));
    }
}
