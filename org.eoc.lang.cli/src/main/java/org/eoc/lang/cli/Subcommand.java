package org.eoc.lang.cli;

import java.util.concurrent.Callable;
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
