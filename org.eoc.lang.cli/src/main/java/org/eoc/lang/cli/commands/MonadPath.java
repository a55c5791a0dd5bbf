package org.eoc.lang.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.monad.UserMonads;
import org.eoc.lang.source.UsageException;
import picocli.CommandLine.Option;

/** The option that adds a user's monads. */
final class MonadPath {
    @Option(
            names = "--monad-path",
            paramLabel = "JAR",
            split = "${sys:path.separator}",
            description = "A jar or a class folder with monads of your own. Give it as often as needed.")
    private List<Path> entries = new ArrayList<>();

    List<Monad<?>> load() throws UsageException {
        return UserMonads.load(entries);
    }
}
