package org.eoc.lang.source;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Between paths and {@code file:} URIs, be they EMF's, Eclipse's or a language client's. It reads every spelling that
 * clients send, and writes one. Nothing else converts the two.
 */
public final class FileUris {
    /** A URI that names a document has no query and no fragment, so a raw {@code ?} or {@code #} is part of a name. */
    private static final Pattern FILE = Pattern.compile("(?is)file:(?://([^/]*))?(.*)");

    private static final Pattern DRIVE = Pattern.compile("(?s)/*([A-Za-z])[:|](/.*)?");
    private static final String UNESCAPED = "/:-._~";
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private FileUris() {}

    /** The path as the URI spells it; see {@link FilePaths#canonical}. Empty if it names no file of this machine. */
    public static Optional<Path> pathOf(String uri) {
        return pathOf(uri, FileSystems.getDefault());
    }

    /** The file system is this machine's, or one in the style of Windows. */
    public static Optional<Path> pathOf(String uri, FileSystem system) {
        Matcher parts = FILE.matcher(uri);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String host = parts.group(1) == null ? "" : parts.group(1);
        try {
            return isWindows(system)
                    ? windowsPath(text(host), text(parts.group(2)), system)
                    : unixPath(host, parts.group(2));
        } catch (IllegalArgumentException noPath) {
            return Optional.empty();
        }
    }

    /** In ASCII, as {@code file:///home/a%20b}, {@code file:///C:/a%20b} or {@code file://server/share/a%20b}. */
    public static String uriOf(Path file) {
        if (!isWindows(file.getFileSystem())) {
            return file.toUri().toString();
        }
        String path = escape(file.toAbsolutePath().toString().replace('\\', '/').getBytes(StandardCharsets.UTF_8));
        return (path.startsWith("//") ? "file:" : "file:///") + path;
    }

    /**
     * Spelt like one of the given URIs, as far as the nearest folder that the two share. So it takes the same links,
     * and has the same host and drive letter. The file's path is canonical.
     */
    public static String uriOf(Path file, Collection<String> models) {
        String best = uriOf(file);
        int nearest = -1;
        for (String model : models) {
            String uri = model.endsWith("/") ? model : model + "/";
            for (int end = uri.length() - 1; end > 0; end = uri.lastIndexOf('/', end - 1)) {
                String start = uri.substring(0, end + 1);
                Path folder = pathOf(start, file.getFileSystem())
                        .map(FilePaths::canonical)
                        .orElse(null);
                if (folder != null
                        && file.startsWith(folder)
                        && !file.equals(folder)
                        && folder.getNameCount() > nearest) {
                    nearest = folder.getNameCount();
                    best = start + uriOf(file).substring(uriOf(folder).length()).replaceFirst("^/", "");
                }
            }
        }
        return best;
    }

    private static boolean isWindows(FileSystem system) {
        return "\\".equals(system.getSeparator());
    }

    /** A name is bytes here, whatever the locale, and the JDK keeps them only by way of a URI. */
    private static Optional<Path> unixPath(String host, String path) {
        return isLocal(host) && path.startsWith("/")
                ? Optional.of(
                        Path.of(URI.create("file://" + escape(unescape(path)).replaceAll("/+", "/"))))
                : Optional.empty();
    }

    private static Optional<Path> windowsPath(String host, String path, FileSystem system) {
        // The drive may stand where the host should.
        Matcher drive = DRIVE.matcher(isLocal(host) ? path : host + path);
        if (drive.matches()) {
            String below = drive.group(2) == null ? "/" : drive.group(2);
            return Optional.of(system.getPath(drive.group(1).toUpperCase(Locale.ROOT) + ":" + below));
        }
        if (!host.isEmpty()) {
            return Optional.of(system.getPath("//" + host + path));
        }
        // Java and Eclipse leave the host empty, and put the server in the path.
        return path.startsWith("//") ? Optional.of(system.getPath(path.replaceFirst("/+", "//"))) : Optional.empty();
    }

    private static boolean isLocal(String host) {
        return host.isEmpty() || "localhost".equalsIgnoreCase(host);
    }

    private static String text(String escaped) {
        return new String(unescape(escaped), StandardCharsets.UTF_8).replace('\\', '/');
    }

    /** A {@code %} that starts no escape stands for itself. */
    private static byte[] unescape(String escaped) {
        byte[] bytes = escaped.getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        int at = 0;
        while (at < bytes.length) {
            boolean isEscape = bytes[at] == '%'
                    && at + 2 < bytes.length
                    && HexFormat.isHexDigit(bytes[at + 1])
                    && HexFormat.isHexDigit(bytes[at + 2]);
            plain.write(
                    isEscape
                            ? HexFormat.fromHexDigit(bytes[at + 1]) << 4 | HexFormat.fromHexDigit(bytes[at + 2])
                            : bytes[at]);
            at += isEscape ? 3 : 1;
        }
        return plain.toByteArray();
    }

    private static String escape(byte[] bytes) {
        StringBuilder escaped = new StringBuilder();
        for (byte next : bytes) {
            if (next > 0 && (Character.isLetterOrDigit(next) || UNESCAPED.indexOf(next) >= 0)) {
                escaped.append((char) next);
            } else {
                escaped.append('%').append(HEX.toHexDigits(next));
            }
        }
        return escaped.toString();
    }
}
