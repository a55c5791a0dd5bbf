package org.eoc.lang.cli;

/** The process: real streams in, an exit status out. */
public final class Main {
    private Main() {
    }

    public static void main(String[] arguments) {
        Streams streams = Streams.ofProcess();
        int status = Eoc.execute(streams, arguments);
        streams.flush();
        // An engine that could not be stopped, or a shutdown hook that waits for us, must not keep the process alive.
        Runtime.getRuntime().halt(status);
    }
}
