package org.eoc.releng;

import aQute.lib.io.IO;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Lays out a runnable Eclipse. Usage: {@code Assemble TARGET (JAR | FOLDER_OF_JARS)…} */
public final class Assemble {
    /** The bundles that are started, and their levels. All others are lazy. */
    private static final Map<String, Integer> STARTED = Map.of(
            "org.eclipse.equinox.simpleconfigurator",
            1,
            "org.apache.felix.scr",
            2,
            "org.eclipse.equinox.common",
            2,
            "org.eclipse.equinox.event",
            2,
            "org.eclipse.core.runtime",
            4);

    private Assemble() {}

    public static void main(String[] arguments) throws Exception {
        Path target = Path.of(arguments[0]);
        List<Path> jars = new ArrayList<>();
        for (String source : List.of(arguments).subList(1, arguments.length)) {
            try (Stream<Path> found = Files.walk(Path.of(source), 1)) {
                found.filter(file -> file.toString().endsWith(".jar")).sorted().forEach(jars::add);
            }
        }
        IO.deleteWithException(target);
        Path plugins = Files.createDirectories(target.resolve("plugins"));
        Map<String, Bundle> bundles = new TreeMap<>();
        for (Bundle bundle : bundlesOf(jars, Files.createDirectories(target.resolveSibling("wrapped")))) {
            if (bundles.put(bundle.id(), bundle) != null) {
                throw new IllegalStateException("two jars are the bundle " + bundle.id());
            }
            Files.copy(bundle.jar(), plugins.resolve(bundle.fileName()));
        }
        configure(target, bundles);
    }

    private static List<Bundle> bundlesOf(List<Path> jars, Path scratch) throws Exception {
        List<Bundle> bundles = new ArrayList<>();
        for (Wrapping wrapping : Wrapping.ALL) {
            bundles.add(wrapping.wrap(jars.stream().filter(wrapping::covers).toList(), scratch));
        }
        for (Path jar : jars) {
            if (Wrapping.ALL.stream().noneMatch(wrapping -> wrapping.covers(jar))) {
                bundles.add(Bundle.read(jar)
                        .orElseThrow(() -> new IllegalStateException(jar + " is no bundle; it needs a Wrapping")));
            }
        }
        return bundles;
    }

    private static void configure(Path eclipse, Map<String, Bundle> bundles) throws IOException {
        Stream<String> entries = bundles.values().stream()
                .map(bundle -> bundle.entry(
                        STARTED.containsKey(bundle.id())
                                ? OptionalInt.of(STARTED.get(bundle.id()))
                                : OptionalInt.empty()));
        Files.createDirectories(eclipse.resolve(Bundle.LIST).getParent());
        // Xtext logs through log4j, which complains if it is not configured.
        Files.writeString(eclipse.resolve("configuration/log4j.properties"), """
            log4j.rootLogger=WARN, console
            log4j.appender.console=org.apache.log4j.ConsoleAppender
            log4j.appender.console.layout=org.apache.log4j.SimpleLayout
            """);
        Files.write(
                eclipse.resolve(Bundle.LIST),
                Stream.concat(Stream.of("#version=1"), entries).toList());
        Files.writeString(eclipse.resolve("configuration/config.ini"), """
            osgi.framework=file:plugins/%s
            osgi.bundles=reference:file:%s@1:start
            osgi.bundles.defaultStartLevel=%s
            org.eclipse.equinox.simpleconfigurator.configUrl=file:org.eclipse.equinox.simpleconfigurator/bundles.info
            eclipse.product=org.eoc.lang.ui.product
            eclipse.application=org.eclipse.ui.ide.workbench
            log4j.configuration=platform:/config/log4j.properties
                eclipse.p2.data.area=@config.dir/../p2
            """.formatted(
                        bundles.get("org.eclipse.osgi").fileName(),
                        bundles.get("org.eclipse.equinox.simpleconfigurator").fileName(),
                        Bundle.DEFAULT_LEVEL));
    }
}
