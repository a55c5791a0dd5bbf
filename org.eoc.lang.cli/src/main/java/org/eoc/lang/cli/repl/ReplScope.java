package org.eoc.lang.cli.repl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.eoc.lang.cli.output.Places;
import org.eoc.lang.cli.output.ProgramErrors;
import org.eoc.lang.cli.output.SourcePaths;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Loader;
import org.eoc.lang.program.Members;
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

    /** Those that {@code :monad} can name here. */
    public List<String> monadNames() {
        return MonadStack.names(top.monadsWith(monads));
    }

    Places places() {
        return places;
    }

    /** A soft keyword starts a declaration only before something that could not follow a name. */
    static boolean declares(String entry) {
        List<String> words = Lexeme.scan(entry).stream()
                .filter(ReplScope::isCode)
                .limit(3)
                .map(Lexeme::text)
                .collect(Collectors.toCollection(ArrayList::new));
        words.addAll(List.of("", "", ""));
        boolean beforeName =
                Identifiers.isWord(words.get(1)) && !words.subList(1, 3).equals(List.of("match", "{"));
        return switch (words.get(0)) {
            case "import", "type", "alias", "val", "main", "def" -> true;
            case "data", "effect", "monad" -> beforeName;
            case "extend" -> beforeName || words.get(1).equals("[");
            case "test" -> words.get(1).startsWith("\"");
            default -> false;
        };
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
        // A hint may take the place of the parser's message, so an open brace counts by itself.
        List<String> words = Mapping.of(Lexeme.scan(entry), Lexeme::text);
        if (Collections.frequency(words, "{") > Collections.frequency(words, "}")) {
            return true;
        }
        if (declares(entry) && words.indexOf("monad") == 0 && !words.contains("{")) {
            return true;
        }
        String text = declares(entry) ? entry : "main = " + entry;
        return loader.loadText("<trial>", text).diagnostics().stream()
                .anyMatch(found -> found.message().endsWith("the file ends")
                        || found.message().startsWith("this comment never ends"));
    }

    /** The methods of the receiver after a dot, and else the names in scope. */
    public Collection<String> completions(String receiver) {
        if (receiver.isEmpty()) {
            return loader.namesIn(top);
        }
        try {
            CheckedProgram program = expression(receiver);
            return new Members(program).callableOn(program.main("").type());
        } catch (UsageException | ProgramErrors unknown) {
            return List.of();
        }
    }

    private String label() {
        return "<entry " + ++entries + ">";
    }
}
