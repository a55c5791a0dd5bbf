package org.eoc.lang.cli.repl;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.eoc.lang.cli.output.Places;
import org.eoc.lang.cli.output.ProgramErrors;
import org.eoc.lang.cli.output.SourcePaths;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Loader;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.syntax.Identifiers;

/** What a REPL has defined. Each accepted entry is a layer that sees the earlier ones, and may hide their names. */
public final class ReplScope {

    private final List<Monad<?>> monads;
    private final Places places = new Places();
    private Loader loader = Loader.standalone();
    private CheckedProgram top = loader.loadText("<repl>", "");
    private int entries;

    public ReplScope(List<Monad<?>> monads) {
        this.monads = monads;
    }

    List<Monad<?>> monads() {
        return monads;
    }

    Places places() {
        return places;
    }

    static boolean declares(String entry) {
        return Lexeme.scan(entry).stream()
                .filter(ReplScope::isCode)
                .findFirst()
                .filter(first -> Identifiers.DECLARATION_KEYWORDS.contains(first.text()))
                .isPresent();
    }

    static boolean isCode(Lexeme lexeme) {
        return lexeme.category() != Lexeme.Category.COMMENT && lexeme.category() != Lexeme.Category.DOC_COMMENT;
    }

    /** Reads the file afresh, so that loading it again shows an edit. */
    public CheckedProgram load(Path file) throws UsageException, ProgramErrors {
        Loader fresh = Loader.standalone();
        CheckedProgram loaded = ProgramErrors.requireNone(SourcePaths.load(fresh, file, places), places)
                .rechecked();
        top = fresh.over(top, loaded);
        loader = fresh;
        return loaded;
    }

    CheckedProgram declare(String entry) throws ProgramErrors {
        top = ProgramErrors.requireNone(loader.extend(top, label(), entry), places)
                .rechecked();
        return top;
    }

    CheckedProgram expression(String entry) throws UsageException, ProgramErrors {
        return ProgramErrors.requireNone(loader.withExpression(top, entry), places);
    }

    /** Whether more text could mend the entry's syntax. */
    public boolean isIncomplete(String entry) {
        String text = declares(entry) ? entry : "main = " + entry;
        return loader.loadText("<trial>", text).diagnostics().stream()
                .anyMatch(found -> found.message().endsWith("the file ends")
                        || found.message().startsWith("this comment never ends"));
    }

    /** The methods of the receiver after a dot, and else the names in scope. */
    Collection<String> completions(String receiver) {
        if (receiver.isEmpty()) {
            return loader.namesIn(top);
        }
        try {
            return new Rules().signatures().names(expression(receiver).main("").type());
        } catch (UsageException | ProgramErrors unknown) {
            return List.of();
        }
    }

    private String label() {
        return "<entry " + ++entries + ">";
    }
}
