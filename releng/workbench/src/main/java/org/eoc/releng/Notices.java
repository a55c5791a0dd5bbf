package org.eoc.releng;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes the notices of bundled jars: each one's licence, and the legal texts inside it. Usage: {@code Notices LICENCES
 * HEADERS TARGET FOLDER_OF_JARS…}. Some jars carry no text. For those, {@code HEADERS} has a source file in a folder
 * that is named as in {@code LICENCES}, and the comments that open it are the text.
 */
public final class Notices {
    private static final Pattern LEGAL = Pattern.compile("(?i)(META-INF/(.*/)?|about_files/|license/)?"
            + "(LICEN[CS]E|NOTICE|about\\.html|COPYING|.*\\.license)[^/]*(?<!\\.class)");

    private static final Pattern OPENING_COMMENTS = Pattern.compile("(?m)(?:(?:^//.*\\R)|(?s:^/\\*.*?\\*/\\R))+");

    private Notices() {}

    public static void main(String[] arguments) throws IOException {
        Map<String, String> licences = Files.readAllLines(Path.of(arguments[0])).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" +", 2))
                .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
        StringBuilder out = new StringBuilder(
                "This archive holds these libraries, each under its own licence. The texts that they carry"
                        + " follow.\n\n");
        Map<String, Set<String>> jarsByText = new LinkedHashMap<>();
        for (String folder : List.of(arguments).subList(3, arguments.length)) {
            try (Stream<Path> files = Files.list(Path.of(folder))) {
                for (Path jar : files.filter(
                                file -> !file.getFileName().toString().startsWith("org.eoc."))
                        .sorted()
                        .toList()) {
                    String name = jar.getFileName().toString();
                    String start = licences.keySet().stream()
                            .filter(name::startsWith)
                            .max(Comparator.comparingInt(String::length))
                            .orElseThrow(() -> new IllegalStateException(arguments[0] + " has no licence for " + name));
                    out.append(name).append(": ").append(licences.get(start)).append('\n');
                    Stream.concat(legalTexts(jar).stream(), headers(Path.of(arguments[1]), start).stream())
                            .forEach(text -> jarsByText
                                    .computeIfAbsent(text, key -> new TreeSet<>())
                                    .add(name));
                }
            }
        }
        jarsByText.forEach((text, jars) -> out.append("\n\n==== From ")
                .append(String.join(", ", jars))
                .append("\n\n")
                .append(text));
        Files.writeString(Path.of(arguments[2]), out);
    }

    private static List<String> headers(Path folder, String start) throws IOException {
        List<String> texts = new ArrayList<>();
        if (Files.isDirectory(folder.resolve(start))) {
            try (Stream<Path> files = Files.walk(folder.resolve(start))) {
                for (Path source : files.filter(Files::isRegularFile).toList()) {
                    texts.add(OPENING_COMMENTS
                            .matcher(Files.readString(source))
                            .results()
                            .findFirst()
                            .orElseThrow(() -> new IllegalStateException(source + " has no comment"))
                            .group());
                }
            }
        }
        return texts;
    }

    private static List<String> legalTexts(Path jar) throws IOException {
        List<String> texts = new ArrayList<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (LEGAL.matcher(entry.getName()).matches()) {
                    texts.add(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
                }
            }
        }
        return texts;
    }
}
