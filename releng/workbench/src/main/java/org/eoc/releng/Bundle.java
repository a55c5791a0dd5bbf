package org.eoc.releng;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.jar.Attributes;
import java.util.jar.JarFile;

/** A jar with OSGi headers. */
record Bundle(String id, String version, Path jar) {
    /** The file, in an Eclipse, that lists its bundles. */
    static final String LIST = "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

    static final int DEFAULT_LEVEL = 4;

    static Optional<Bundle> read(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Attributes headers = file.getManifest() == null
                    ? new Attributes()
                    : file.getManifest().getMainAttributes();
            return Optional.ofNullable(headers.getValue("Bundle-SymbolicName"))
                    .map(name -> new Bundle(name.split(";")[0].strip(), headers.getValue("Bundle-Version"), jar));
        }
    }

    /** The bundle's line in the list. Without a start level it is started lazily. */
    String entry(OptionalInt startLevel) {
        return id + "," + version + ",plugins/" + fileName() + "," + startLevel.orElse(DEFAULT_LEVEL) + ","
                + startLevel.isPresent();
    }

    String fileName() {
        return id + "_" + version + ".jar";
    }
}
