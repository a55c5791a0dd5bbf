package org.eoc.lang.source;

import java.io.File;
import java.nio.file.Path;

/** The machine that we run on. */
public final class Host {
    public static final boolean IS_WINDOWS = File.separatorChar == '\\';

    private Host() {}

    /** The program that starts another JVM like this one. */
    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }
}
