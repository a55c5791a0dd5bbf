package org.eoc.releng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.OptionalInt;

/** Adds bundles to an Eclipse without p2, as the tests need. Usage: {@code DropIn ECLIPSE JAR…} */
public final class DropIn {
    private DropIn() {}

    public static void main(String[] arguments) throws IOException {
        Path eclipse = Path.of(arguments[0]);
        for (String jar : List.of(arguments).subList(1, arguments.length)) {
            Bundle bundle =
                    Bundle.read(Path.of(jar)).orElseThrow(() -> new IllegalStateException(jar + " is no bundle"));
            Files.copy(bundle.jar(), eclipse.resolve("plugins").resolve(bundle.fileName()));
            Files.write(
                    eclipse.resolve(Bundle.LIST),
                    List.of(bundle.entry(OptionalInt.empty())),
                    StandardOpenOption.APPEND);
        }
    }
}
