package dev.dervish.formats.meter;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/** The files in a zip, inflated under a budget. */
record Archive(List<Archive.Part> parts) {
    private static final int MOST_PARTS = 1000;
    private static final int ALWAYS_ALLOWED_BYTES = 16 << 20;

    /** One file. */
    static final class Part {
        final String name;
        final byte[] content;

        Part(String name, byte[] content) {
            this.name = name;
            this.content = content;
        }
    }

    static boolean begins(byte[] content) {
        return content.length >= 4 && content[0] == 'P' && content[1] == 'K' && content[2] == 3 && content[3] == 4;
    }

    /** Goes by the directory at the end, since writers that stream leave the sizes beside the data unusable. */
    static Archive of(byte[] content) {
        ByteBuffer zip = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
        long budget = Math.min(Limits.BYTES, Math.max(ALWAYS_ALLOWED_BYTES, (long) Limits.INFLATION * content.length));
        List<Part> parts = new ArrayList<>();
        try {
            int end = content.length - 22;
            while (zip.getInt(end) != 0x06054b50) {
                end--;
            }
            int count = zip.getChar(end + 10);
            Limits.require(count, MOST_PARTS, "file");
            int entry = zip.getInt(end + 16);
            for (int index = 0; index < count; index++) {
                int nameLength = zip.getChar(entry + 28);
                int header = zip.getInt(entry + 42);
                int data = header + 30 + zip.getChar(header + 26) + zip.getChar(header + 28);
                boolean stored = zip.getChar(entry + 10) == 0;
                byte[] bytes = inflate(content, data, stored ? zip.getInt(entry + 20) : -1, (int) budget);
                CRC32 sum = new CRC32();
                sum.update(bytes);
                if ((int) sum.getValue() != zip.getInt(entry + 16)) {
                    throw damaged();
                }
                budget -= bytes.length;
                parts.add(new Part(new String(content, entry + 46, nameLength, StandardCharsets.UTF_8), bytes));
                entry += 46 + nameLength + zip.getChar(entry + 30) + zip.getChar(entry + 32);
            }
        } catch (IOException | IndexOutOfBoundsException outside) {
            throw damaged();
        }
        return new Archive(parts);
    }

    /** @param storedBytes negative for data that is deflated */
    private static byte[] inflate(byte[] content, int from, int storedBytes, int budget) throws IOException {
        Objects.checkIndex(from, content.length);
        Inflater inflater = new Inflater(true);
        try (InputStream data = storedBytes >= 0
                ? new ByteArrayInputStream(content, from, Math.min(storedBytes, content.length - from))
                : new InflaterInputStream(new ByteArrayInputStream(content, from, content.length - from), inflater)) {
            byte[] bytes = data.readNBytes(budget + 1);
            if (bytes.length > budget) {
                throw new Refusal(
                        "inflates to more than " + Limits.INFLATION + " times its size, or than " + (Limits.BYTES >> 20)
                                + " MB",
                        "Save the readings as CSV");
            }
            return bytes;
        } finally {
            inflater.end();
        }
    }

    private static Refusal damaged() {
        return new Refusal("is a damaged or encrypted archive", "Download it again, or save the readings as CSV");
    }

    Optional<byte[]> part(String name) {
        return parts.stream()
                .filter(part -> part.name.equalsIgnoreCase(name))
                .findFirst()
                .map(part -> part.content);
    }

    /** The one file of an archive that is not a workbook. */
    byte[] only() {
        List<Part> files = parts.stream()
                .filter(part -> !part.name.endsWith("/") && !part.name.startsWith("__MACOSX"))
                .toList();
        if (files.size() != 1 || begins(files.get(0).content)) {
            throw new Refusal(
                    "is an archive of " + Context.count(files.size(), "file") + ", and not an xlsx workbook",
                    "Unpack it and give the file of readings, or save that as CSV or xlsx");
        }
        return files.get(0).content;
    }
}
