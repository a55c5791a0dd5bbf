package org.eoc.lang.ui.tests;

import com.google.common.base.Stopwatch;
import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.eoc.lang.ui.editor.EocEditor;
import org.junit.jupiter.api.Test;

/** Measures the time from a key to its annotation, for {@code benchmarks/run chain}. The other tests leave it out. */
class TypingLatency extends InWorkbench {
    private static final int KEYS = 100;
    private static final Duration BETWEEN_KEYS = Duration.ofMillis(150);

    @Test
    void inTheLastFileOfAChain() throws Exception {
        List<Path> chain;
        try (Stream<Path> files = Files.list(Path.of(System.getenv("EOC_CHAIN")))) {
            chain = files.sorted().toList();
        }
        for (Path part : chain) {
            file(part.getFileName().toString(), Files.readString(part));
        }
        Path last = Iterables.getLast(chain);
        EocEditor editor = open(last.getFileName().toString(), Files.readString(last) + "main = x‸");
        Ui.until(() -> shows(editor, "x")
                && markers(project().getFile(editor.getTitle())).size() == 1);
        List<Double> times = new ArrayList<>();
        for (int key = 1; key <= KEYS; key++) {
            Stopwatch pause = Stopwatch.createStarted();
            Ui.until(() -> pause.elapsed().compareTo(BETWEEN_KEYS) > 0);
            String name = "x".repeat(key + 1);
            long start = System.nanoTime();
            EditorTest.type(editor, "x");
            while (!shows(editor, name)) {
                if (!Display.getCurrent().readAndDispatch()) {
                    Display.getCurrent().sleep();
                }
            }
            times.add((System.nanoTime() - start) / 1e6);
        }
        System.out.println("milliseconds: " + times);
    }

    private static boolean shows(EocEditor editor, String unknownName) {
        return Streams.stream(editor.viewer().getAnnotationModel().getAnnotationIterator())
                .anyMatch(found ->
                        Strings.nullToEmpty(found.getText()).startsWith("`" + unknownName + "` is not declared"));
    }
}
