package org.eoc.lang.ui.launch;

import com.google.common.hash.HashCode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.Launch;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IOConsole;
import org.eclipse.ui.console.IOConsoleOutputStream;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.SourceEditor;

/** The REPL, as a process in the Console view. There is one at a time. */
public final class ReplConsole {
    private static Optional<ReplConsole> current = Optional.empty();
    private final IProcess process;
    private HashCode loaded;

    private ReplConsole(Path file) throws IOException {
        Launch launch = new Launch(null, ILaunchManager.RUN_MODE, null);
        launch.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, StandardCharsets.UTF_8.name());
        process = DebugPlugin.newProcess(
                launch,
                Runner.of(List.of("repl", "--prompt"))
                        .directory(file.getParent().toFile())
                        .start(),
                "EOC REPL",
                Map.of(
                        IProcess.ATTR_PROCESS_TYPE,
                        ProgramDelegate.PROCESS_TYPE,
                        DebugPlugin.ATTR_WORKING_DIRECTORY,
                        file.getParent().toString()));
        DebugPlugin.getDefault().getLaunchManager().addLaunch(launch);
    }

    /**
     * Saves the editor's file, has the REPL load it if it has changed, and then enters the text, which may be empty.
     */
    public static void evaluate(SourceEditor editor, String text) {
        if (!editor.getSite().getPage().saveEditor(editor, false) && editor.isDirty()) {
            return;
        }
        try {
            if (current.filter(repl -> !repl.process.isTerminated()).isEmpty()) {
                current = Optional.of(new ReplConsole(editor.path()));
            }
            ReplConsole repl = current.get();
            HashCode now = editor.ask(Analysis::fingerprint).orElse(repl.loaded);
            if (!Objects.equals(now, repl.loaded)) {
                repl.enter(":load " + editor.path());
            }
            repl.loaded = now;
            if (!text.isBlank()) {
                // An indented line goes on with the entry before it.
                repl.enter(text.strip().replaceAll("\\R(?![ \\t])", "\n "));
            }
            Optional.ofNullable(DebugUITools.getConsole(repl.process))
                    .ifPresent(ConsolePlugin.getDefault().getConsoleManager()::showConsoleView);
        } catch (IOException failure) {
            EocPlugin.show("Cannot reach the REPL", failure);
        }
    }

    private void enter(String entry) throws IOException {
        if (DebugUITools.getConsole(process) instanceof IOConsole console && !entry.startsWith(":")) {
            try (IOConsoleOutputStream echo = console.newOutputStream()) {
                echo.write(entry + "\n");
            }
        }
        // Two empty lines end any entry, so that one that is incomplete does not take in the next.
        process.getStreamsProxy().write(entry + "\n\n\n");
    }
}
