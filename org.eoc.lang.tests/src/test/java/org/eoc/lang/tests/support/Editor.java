package org.eoc.lang.tests.support;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.PreludeFile;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.source.Span;

/** A file as an editor holds it, with a caret where the text has {@code ‸}, in a workspace of one folder. */
public final class Editor {
    private final Path folder;
    private final Path file;
    private final Workspace workspace;
    private String text;
    private int caret;

    public Editor(Path folder, String marked) {
        this.folder = FilePaths.canonical(folder);
        this.file = this.folder.resolve("main.eoc");
        this.workspace = new Workspace(
                path -> path.equals(file) ? Optional.of(text) : Optional.empty(),
                () -> Lists.asList(file, Project.filesIn(this.folder, ".eoc").toArray(Path[]::new)),
                new PreludeFile(this.folder.resolveSibling("eoc-test-cache")));
        type(marked);
    }

    public Editor type(String marked) {
        caret = Math.max(0, marked.indexOf('‸'));
        text = marked.replace("‸", "");
        return this;
    }

    public Editor withFile(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), content);
        return this;
    }

    public Workspace workspace() {
        return workspace;
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    public int caret() {
        return caret;
    }

    public <T> T read(Function<Analysis, T> question) {
        return workspace.read(file, CancelIndicator.NullImpl, question);
    }

    public <T> T atCaret(BiFunction<Analysis, Integer, T> question) {
        return read(analysis -> question.apply(analysis, caret));
    }

    public List<String> errors() {
        return read(analysis -> analysis.diagnostics().stream()
                .filter(Diagnostic::isError)
                .map(error -> error.code().id())
                .toList());
    }

    /** {@code file:line:text}. */
    public static String describe(Span span) {
        return Path.of(span.file().name()).getFileName() + ":" + span.line() + ":" + span.text();
    }
}
