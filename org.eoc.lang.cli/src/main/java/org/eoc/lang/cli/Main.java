package org.eoc.lang.cli;

import java.util.Set;
import org.eoc.lang.program.Loader;

/** The process: real streams in, an exit status out. */
public final class Main {
    private static final Set<String> READ_A_PROGRAM = Set.of("check", "type", "run", "trace", "derive", "core");

    private Main() {}

    public static void main(String[] arguments) {
        // Guice would define its classes through sun.misc.Unsafe, which Java 24 and later warn of.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        if (arguments.length > 1 && READ_A_PROGRAM.contains(arguments[0])) {
            Loader.prepareInBackground();
        }
        Streams streams = Streams.ofProcess();
        int status = Eoc.execute(streams, arguments);
        streams.flush();
        // An engine that could not be stopped, or a shutdown hook that waits for us, must not keep the process alive.
        Runtime.getRuntime().halt(status);
    }
}
