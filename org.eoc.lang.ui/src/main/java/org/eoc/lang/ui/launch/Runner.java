package org.eoc.lang.ui.launch;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eoc.lang.source.Host;
import org.eoc.lang.source.WindowsArguments;
import org.eoc.lang.ui.EocPlugin;

/** Starts the plug-in's own copy of the command line, as the launcher {@code eoc} would. */
public final class Runner {
    private static final String OPTIONS = "EOC_JAVA_OPTS";
    /** The JVM refuses two collectors, so ours gives way to the user's, and to a file of options that may name one. */
    private static final Pattern COLLECTOR = Pattern.compile("\\+Use\\w*GC|@|VMOptionsFile=|Flags=");

    private Runner() {}

    static ProcessBuilder of(ILaunchConfiguration configuration, List<String> arguments)
            throws CoreException, IOException {
        return of(DebugPlugin.getDefault().getLaunchManager().getEnvironment(configuration), arguments);
    }

    /** In the workbench's own environment. */
    public static ProcessBuilder of(List<String> arguments) throws IOException {
        return of((String[]) null, arguments);
    }

    private static ProcessBuilder of(String[] configured, List<String> arguments) throws IOException {
        ProcessBuilder process = new ProcessBuilder();
        Map<String, String> environment = process.environment();
        if (configured != null) {
            environment.clear();
            // Windows has hidden variables whose names start with `=`.
            Stream.of(configured)
                    .map(entry -> Splitter.on('=').limit(2).splitToList(entry))
                    .filter(entry -> !entry.get(0).isEmpty())
                    .forEach(entry -> environment.put(entry.get(0), entry.get(1)));
        }
        List<String> command = new ArrayList<>(List.of(Host.java(), "-XX:MaxRAMPercentage=50", "-XX:-UsePerfData"));
        if (Stream.of(OPTIONS, "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
                .map(name -> environment.getOrDefault(name, ""))
                .noneMatch(COLLECTOR.asPredicate())) {
            command.add("-XX:+UseSerialGC");
        }
        command.addAll(List.of(DebugPlugin.parseArguments(environment.getOrDefault(OPTIONS, ""))));
        command.addAll(List.of("-jar", jar()));
        if (Host.IS_WINDOWS) {
            environment.put(WindowsArguments.VARIABLE, WindowsArguments.join(arguments));
        } else {
            command.addAll(arguments);
        }
        return process.command(command);
    }

    /** Equinox escapes nothing in its file URLs, so the path of one is the file's as it stands. */
    private static String jar() throws IOException {
        return new File(FileLocator.toFileURL(EocPlugin.get().getBundle().getEntry("runner/eoc.jar"))
                        .getPath())
                .getAbsolutePath();
    }
}
