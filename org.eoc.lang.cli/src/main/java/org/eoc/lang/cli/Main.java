package org.eoc.lang.cli;

import java.util.Optional;
import java.util.Set;
import org.eoc.lang.cli.commands.Eoc;
import org.eoc.lang.cli.output.ExitStatus;
import org.eoc.lang.cli.output.StandardOutput;
import org.eoc.lang.cli.output.Streams;
import org.eoc.lang.cli.output.WindowsConsole;
import org.eoc.lang.program.Loader;
import org.eoc.lang.source.Host;
import org.eoc.lang.source.WindowsArguments;

/** The process: real streams in, an exit status out. */
public final class Main {
    private static final Set<String> READ_A_PROGRAM = Set.of("check", "type", "run", "test", "trace", "derive", "core");

    private Main() {}

    public static void main(String[] given) {
        String line = given.length == 0 ? System.getenv(WindowsArguments.VARIABLE) : null;
        String[] arguments = line == null ? given : WindowsArguments.split(line).toArray(String[]::new);
        // Without this, Java 22 to 24 would give a console to a process that has no terminal.
        System.setProperty("jdk.console", "java.base");
        // Guice would define its classes through sun.misc.Unsafe, which Java 24 and later warn of.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        if (arguments.length > 1 && READ_A_PROGRAM.contains(arguments[0])) {
            Loader.prepareInBackground();
        }
        if (Host.IS_WINDOWS) {
            System.setIn(WindowsConsole.input());
        }
        Streams streams = Streams.ofProcess(StandardOutput.INSTANCE);
        int status = Eoc.execute(streams, arguments);
        Optional<String> loss = StandardOutput.INSTANCE.loss();
        loss.ifPresent(reason -> streams.err().println("eoc: cannot write the output: " + reason));
        // An engine that could not be stopped, or a shutdown hook that waits for us, must not keep the process alive.
        Runtime.getRuntime().halt(loss.isPresent() ? ExitStatus.WRONG_CALL : status);
    }
}
