package dev.reservewatch.formats.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reservewatch.formats.BadInputException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a file's bytes into text, or refuses them. No character is ever replaced. */
public final class Text {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** What UTF-8, or another script's code page, looks like when it is taken for Windows-1252. */
    private static final Pattern GARBLED = Pattern.compile("Ã[\\u00a1-\\u00bf]|â€|[^\\p{ASCII}\\u00a0\\p{Pd}…]{5}");

    private Text() {}

    /** UTF-16 by its byte-order mark or zero bytes, else UTF-8, else Windows-1252. */
    public static Charset charsetOf(byte[] bytes) {
        if (bytes.length >= 2) {
            int first = bytes[0] & 0xff;
            int second = bytes[1] & 0xff;
            if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
                return StandardCharsets.UTF_16LE;
            }
            if ((first == 0xfe && second == 0xff) || (first == 0 && second != 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        boolean marked = bytes.length >= 3 && bytes[0] == (byte) 0xef && bytes[1] == (byte) 0xbb;
        return marked || isUtf8(bytes) ? UTF_8 : WINDOWS;
    }

    public static String decode(byte[] bytes) {
        return decode(bytes, charsetOf(bytes));
    }

    public static String decode(byte[] bytes, Charset charset) {
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            throw new BadInputException("the input is not text in UTF-8, UTF-16 or Windows-1252");
        }
        Matcher garbled = GARBLED.matcher(charset.equals(WINDOWS) ? text : "");
        if (garbled.find()) {
            long line = text.chars()
                            .limit(garbled.start())
                            .filter(character -> character == '\n')
                            .count()
                    + 1;
            throw new BadInputException("line " + line
                    + " is in another encoding than Windows-1252, but the input is not all UTF-8; save it as UTF-8");
        }
        if (text.indexOf(0) >= 0) {
            throw new BadInputException("the input is not text: it holds zero bytes");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static boolean isUtf8(byte[] bytes) {
        var decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }
}
