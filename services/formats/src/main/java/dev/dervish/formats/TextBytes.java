package dev.dervish.formats;

import dev.dervish.study.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Turns a user's file into text, whichever program saved it. */
public final class TextBytes {
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    /** What old DOS tools put at the end of a file. */
    private static final char END_OF_FILE = '\u001A';

    private TextBytes() {}

    /** The text, unless the messages say that there is too much. */
    static Optional<String> read(InputStream source, String name, Messages messages) throws IOException {
        byte[] bytes = source.readNBytes(JsonReader.MAX_BYTES + 1);
        if (bytes.length > JsonReader.MAX_BYTES) {
            messages.error(
                    name, "larger than " + (JsonReader.MAX_BYTES >> 20) + " MB", "Check that this is the right file");
            return Optional.empty();
        }
        return Optional.of(decode(bytes, name, messages));
    }

    public static String decode(byte[] bytes, String name, Messages messages) {
        String text;
        Charset charset = marked(bytes);
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException malformed) {
            Charset guess = charset.equals(StandardCharsets.UTF_8) ? Charset.forName("windows-1252") : charset;
            messages.warn(
                    name,
                    "not valid " + charset + ", so it was read as best " + guess
                            + " allows. Numbers are unaffected, but letters in text may be wrong");
            text = new String(bytes, guess);
        }
        int from = 0;
        while (from < text.length() && text.charAt(from) == BYTE_ORDER_MARK) {
            from++;
        }
        int to = text.length() > from && text.charAt(text.length() - 1) == END_OF_FILE
                ? text.length() - 1
                : text.length();
        return text.substring(from, to);
    }

    /** By the byte-order mark, or else by the zero bytes round a first character that is ASCII. */
    private static Charset marked(byte[] bytes) {
        if (bytes.length < 4) {
            return StandardCharsets.UTF_8;
        }
        int head = ByteBuffer.wrap(bytes).getInt();
        if (head >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        } else if ((head & 0xFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        } else if (head >>> 16 == 0xFEFF || bytes[0] == 0) {
            return StandardCharsets.UTF_16BE;
        } else if (head >>> 16 == 0xFFFE || bytes[1] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
