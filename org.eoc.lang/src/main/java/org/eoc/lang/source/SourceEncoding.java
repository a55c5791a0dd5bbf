package org.eoc.lang.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** How a file's bytes stand for text: UTF-8, or UTF-16 in either byte order, with or without a byte-order mark. */
public record SourceEncoding(Charset charset, boolean marked) {
    private static final String MARK = "\uFEFF";

    public static SourceEncoding of(byte[] bytes) {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            byte[] mark = MARK.getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return new SourceEncoding(charset, true);
            }
        }
        // A program starts with an ASCII character, and in UTF-16 that has one zero byte.
        if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
            return new SourceEncoding(bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, false);
        }
        return new SourceEncoding(StandardCharsets.UTF_8, false);
    }

    /** The text without its mark. Bytes that are not valid in this encoding become U+FFFD. */
    public String decode(byte[] bytes) {
        return new String(bytes, charset).substring(marked ? 1 : 0);
    }

    /** The offset in the decoded text of the first bytes that are not valid in this encoding. */
    public OptionalInt firstInvalid(byte[] bytes) {
        CharBuffer decoded = CharBuffer.allocate(bytes.length + 1);
        boolean invalid = charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError();
        return invalid ? OptionalInt.of(decoded.position() - (marked ? 1 : 0)) : OptionalInt.empty();
    }

    public byte[] encode(String text) {
        return (marked ? MARK + text : text).getBytes(charset);
    }
}
