package dev.reservewatch.formats.reading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reference.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/** Damaged files end in a table or a refusal, and never in any other exception. */
class FuzzTest {
    private static final List<String> PIECES = List.of(
            "",
            ",",
            ";",
            "\t",
            "\n",
            "\"",
            "-",
            "0",
            "000",
            "9999",
            "1e999",
            "prior",
            "Total",
            "2013",
            "12",
            "12-24",
            "Paid",
            "Incurred",
            "Case",
            "AY",
            "value",
            "field",
            "Incremental",
            "Part 4",
            "FY13",
            "2013Q1",
            "1/1/2012",
            "as of 2013-06-30",
            "1.234",
            "Premium",
            "claim id",
            "{",
            "[",
            "\uD83D",
            "segment",
            "2011 & prior",
            "0.5",
            "#REF!",
            "NaN",
            "N-2",
            "4 & +",
            "45%",
            "€5",
            "One year later",
            "Currency",
            "2013-01-01",
            "99999999999");

    @Test
    void damagedText() {
        List<String> samples = List.of(
                LayoutsTest.CANONICAL,
                "Paid\nAY,12,24,36\n2011,1,2,3\n2012,1,2\n2013,1\nTotal,3,4,3\n",
                "Part 2\n,2012,2013\nPrior,5,6\n2012,1,2\nPart 4\n,2012,2013\nPrior,1,1\n2012,1,0\n",
                "origin,lag,field,value\n1/1/2012,0,paid,1\n1/1/2012,1,case,2\n1/1/2013,0,paid,3\n",
                "[{\"origin\":2013,\"valuation\":\"2013-12-31\",\"paid\":1}]",
                "Claim,Date of Loss,As Of,Paid,Case\nA,2012-03-04,2013-12-31,5,6\nB,2013-03-04,2013-12-31,1,2\n");
        Random random = new Random(1);
        survives(4_000, () -> {
            List<String> tokens = new ArrayList<>(
                    List.of(samples.get(random.nextInt(samples.size())).split("(?<=[,\n])|(?=[,\n])")));
            for (int i = random.nextInt(4); i >= 0; i--) {
                tokens.set(
                        random.nextInt(tokens.size()),
                        random.nextBoolean()
                                ? PIECES.get(random.nextInt(PIECES.size()))
                                : tokens.get(random.nextInt(tokens.size())));
            }
            return String.join("", tokens).getBytes(UTF_8);
        });
    }

    @Test
    void damagedBytes() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(LayoutsTest.CANONICAL.getBytes(UTF_8));
        }
        List<byte[]> samples = List.of(
                LayoutsTest.workbook(), packed.toByteArray(), LayoutsTest.CANONICAL.getBytes(StandardCharsets.UTF_16));
        Random random = new Random(2);
        survives(300, () -> {
            byte[] bytes = samples.get(random.nextInt(samples.size())).clone();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            return random.nextInt(5) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
        });
    }

    /** A workbook is damaged inside its parts too, since a changed byte of the zip seldom gets past its checksum. */
    @Test
    void damagedSamples() throws IOException {
        List<byte[]> samples;
        try (Stream<Path> files = Files.list(Fixtures.ROOT.resolve("libs/formats/src/test/resources/files"))) {
            samples = files.sorted().map(Fixtures::bytes).toList();
        }
        Random random = new Random(3);
        survives(5_000, () -> {
            byte[] sample = samples.get(random.nextInt(samples.size()));
            return sample[0] == 'P' && sample[1] == 'K'
                    ? withPartDamaged(sample, random)
                    : withTokensDamaged(sample, "(?<=[,;\n])|(?=[,;\n])", random);
        });
    }

    private static byte[] withTokensDamaged(byte[] file, String boundary, Random random) {
        List<String> tokens = new ArrayList<>(List.of(new String(file, ISO_8859_1).split(boundary)));
        for (int i = random.nextInt(3); i >= 0; i--) {
            tokens.set(
                    random.nextInt(tokens.size()),
                    random.nextBoolean()
                            ? PIECES.get(random.nextInt(PIECES.size()))
                            : tokens.get(random.nextInt(tokens.size())));
        }
        return String.join("", tokens).getBytes(ISO_8859_1);
    }

    private static byte[] withPartDamaged(byte[] workbook, Random random) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(workbook));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry part = in.getNextEntry(); part != null; part = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(part.getName()));
                byte[] xml = in.readAllBytes();
                out.write(
                        random.nextInt(part.getName().contains("sheet") ? 2 : 12) == 0
                                ? withTokensDamaged(xml, "(?<=[\">])(?=\\w)|(?<=\\w)(?=[\"<])", random)
                                : xml);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    @Test
    void aFileThatUnpacksPastTheLimitIsRefused() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(new byte[1 << 20]);
        }
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        for (int i = 0; i <= Limits.TABLE_BYTES >> 20; i++) {
            packed.writeTo(members);
        }

        assertThatThrownBy(() -> TableReader.read(members.toByteArray(), "x")).hasMessageContaining("limit of 256 MiB");
    }

    private static void survives(int tries, Supplier<byte[]> files) {
        int read = 0;
        for (int i = 0; i < tries; i++) {
            byte[] file = files.get();
            Mapping mapping = Mapping.of(i % 3 == 0 ? "valuation: 2023-12-31" : "", Map.of());
            Throwable failure = catchThrowable(() -> TableReader.read(file, mapping, "x"));
            if (failure != null && !(failure instanceof BadInputException)) {
                throw new AssertionError(new String(file, UTF_8), failure);
            }
            read += failure == null ? 1 : 0;
        }
        assertThat(read).isBetween(1, tries - 1);
    }
}
