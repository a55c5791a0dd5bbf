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
 * TARGET FOLDER_OF_JARS…}
 */
public final class Notices {
    private static final Pattern LEGAL = Pattern.compile("(?i)(META-INF/(.*/)?|about_files/)?"
            + "(LICEN[CS]E|NOTICE|about\\.html|COPYING|.*\\.license)[^/]*(?<!\\.class)");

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
        for (String folder : List.of(arguments).subList(2, arguments.length)) {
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
                    legalTexts(jar)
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
        Files.writeString(Path.of(arguments[1]), out);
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
