package org.eoc.lang.cli.commands;

import java.util.concurrent.Callable;
import org.eoc.lang.cli.output.Streams;
import picocli.CommandLine.ParentCommand;

/** What the commands have in common. */
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private Eoc parent;

    Streams streams() {
        return parent.streams();
    }

    /** Whether a failure, too, should go to standard output as JSON. */
    boolean wantsJson() {
        return false;
    }
}
