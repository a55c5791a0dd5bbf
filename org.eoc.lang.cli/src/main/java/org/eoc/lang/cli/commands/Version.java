package org.eoc.lang.cli.commands;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine.IVersionProvider;

/** The version that the build wrote into the jar. */
final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
        try (InputStream input = Version.class.getResourceAsStream("/org/eoc/lang/cli/version.txt")) {
            return new String[] {"eoc " + new String(input.readAllBytes(), StandardCharsets.UTF_8).strip()};
        }
    }
}
