package org.eoc.lang.ui.launch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ui.console.IPatternMatchListenerDelegate;
import org.eclipse.ui.console.PatternMatchEvent;
import org.eclipse.ui.console.TextConsole;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;

/** Makes each {@code file.eoc:line:column} in a run's console a link. */
public final class PlaceLinks implements IPatternMatchListenerDelegate {
    private static final Pattern PLACE = Pattern.compile("(.+):(\\d{1,9}):(\\d{1,9})");

    private TextConsole console;

    @Override
    public void connect(TextConsole connected) {
        console = connected;
    }

    @Override
    public void disconnect() {
        console = null;
    }

    @Override
    public void matchFound(PatternMatchEvent event) {
        TextConsole current = console;
        try {
            Matcher place = PLACE.matcher(
                    current == null ? "" : current.getDocument().get(event.getOffset(), event.getLength()));
            if (!place.matches()) {
                return;
            }
            IProcess process = (IProcess) current.getAttribute(IDebugUIConstants.ATTR_CONSOLE_PROCESS);
            Path folder = Path.of(process.getAttribute(DebugPlugin.ATTR_WORKING_DIRECTORY));
            // A path may hold spaces, so it is the longest run of words that names a file.
            String words = place.group(1);
            for (int start = 0;
                    start >= 0;
                    start = words.indexOf(' ', start) < 0 ? -1 : words.indexOf(' ', start) + 1) {
                Optional<Path> found =
                        FilePaths.resolve(folder, words.substring(start)).filter(Files::isRegularFile);
                if (found.isPresent()) {
                    current.addHyperlink(
                            new PlaceLink(
                                    found.get(), Integer.parseInt(place.group(2)), Integer.parseInt(place.group(3))),
                            event.getOffset() + start,
                            event.getLength() - start);
                    return;
                }
            }
        } catch (BadLocationException cleared) {
            // The console has been cleared or trimmed meanwhile, so there is nothing to link.
            return;
        }
    }

    private record PlaceLink(Path file, int line, int column) implements org.eclipse.ui.console.IHyperlink {
        @Override
        public void linkActivated() {
            SourceFile source = new SourceFile(
                    file.toString(), EocPlugin.workspace().textOf(file).orElse(""));
            int number = Math.max(1, Math.min(line, source.lineCount()));
            String text = source.line(number);
            Editors.open(
                    file,
                    source.lineStart(number)
                            + text.offsetByCodePoints(
                                    0, Math.max(0, Math.min(column - 1, text.codePointCount(0, text.length())))),
                    0);
        }

        @Override
        public void linkEntered() {
            // The console underlines the link itself.
        }

        @Override
        public void linkExited() {
            // See linkEntered.
        }
    }
}
