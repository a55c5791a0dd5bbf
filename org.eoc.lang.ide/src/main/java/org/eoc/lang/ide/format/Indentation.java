package org.eoc.lang.ide.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.DoExpr;
import org.eoc.lang.eoc.IfExpr;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.Program;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.syntax.Ranges;

/** Works out how deep each line is indented, from the first token of the file to the last. */
final class Indentation {
    /** For the offset of each token passed, the level of its line. */
    private final Map<Integer, Integer> levels = new HashMap<>();

    private final Set<Integer> lineStarts = new HashSet<>();
    private final Deque<Word> brackets = new ArrayDeque<>();
    private final Map<EObject, Integer> hanging = new HashMap<>();
    private final Ranges ranges;
    private Word previous;
    private int level;

    Indentation(Ranges ranges) {
        this.ranges = ranges;
    }

    /** Takes the next token, and gives the level of its line. */
    int pass(Word word, boolean startsLine) {
        if (startsLine) {
            level = levelOf(word);
            lineStarts.add(word.start());
        }
        levels.put(word.start(), level);
        if (word.is("do", "if", "try")) {
            hanging.put(word.owner(), hangingLevel(word, startsLine));
        }
        if (word.opens()) {
            brackets.push(word);
        } else if (word.closes()) {
            brackets.pop();
        }
        previous = word;
        return level;
    }

    /** Where the later lines of a {@code do}, {@code if} or {@code try} go: under its keyword if that leads a line. */
    private int hangingLevel(Word keyword, boolean startsLine) {
        EObject node = keyword.owner();
        if (startsLine) {
            return level;
        }
        boolean continuesChain =
                node.eContainer() instanceof DoExpr outer && outer.getRest() == node && node instanceof DoExpr
                        || node.eContainer() instanceof IfExpr conditional
                                && conditional.getElseExpr() == node
                                && node instanceof IfExpr;
        return continuesChain && hanging.containsKey(node.eContainer()) ? hanging.get(node.eContainer()) : level + 1;
    }

    private int levelOf(Word word) {
        EObject node = word.starts();
        if (previous == null || node != null && node.eContainer() instanceof Program) {
            return 0;
        }
        if (word.closes()) {
            return levels.get(brackets.element().start());
        }
        boolean isMember = node instanceof Method
                || node instanceof CatchClause
                || word.is("return") && word.owner() instanceof TryExpr;
        if (isMember || previous.opens() || previous.is(",")) {
            return levels.get(brackets.element().start()) + 1;
        }
        if (word.is("then", "else", "with")) {
            return hanging.get(word.owner());
        }
        if (previous.is(";")) {
            return hanging.get(previous.owner());
        }
        if (previous.is("then", "else", "=>")) {
            return previous.owner() instanceof IfExpr ? afterBranchKeyword(node) : levels.get(previous.start()) + 1;
        }
        EObject continued = node != null ? previous.owner() : word.owner();
        return levels.getOrDefault(ranges.of(continued).start(), level) + 1;
    }

    /** After an {@code else} that ends the line of its {@code if}, a {@code do} is the main path and stays level. */
    private int afterBranchKeyword(EObject branch) {
        boolean guards = previous.is("else")
                && branch instanceof DoExpr
                && !lineStarts.contains(previous.start())
                && ranges.of(previous.owner()).line()
                        == ranges.of(previous.owner()).file().lineOf(previous.start());
        return guards ? hanging.get(previous.owner()) : levels.get(previous.start()) + 1;
    }
}
