package org.eoc.lang.ide.format;

import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.eoc.DoExpr;
import org.eoc.lang.eoc.Program;
import org.eoc.lang.ide.text.Layout;
import org.eoc.lang.syntax.Ranges;

/** Works out how deep each line is indented, from the first token of the file to the last. */
final class Indentation {
    /** For the offset of each token passed, the level of its line. */
    private final Map<Integer, Integer> levels = new HashMap<>();

    private final Set<Integer> lineStarts = new HashSet<>();
    private final Deque<Word> brackets = new ArrayDeque<>();
    /** For each construct that hangs, the level of its later lines. */
    private final Map<EObject, Integer> hanging = new HashMap<>();
    /** For each {@code do} and {@code if}, the level of the chain of {@code ;} and {@code else} that holds it. */
    private final Map<EObject, Integer> chains = new HashMap<>();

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
        if (word.isKeyword() && Layout.HANGS.holdsFor(word.owner()) && !hanging.containsKey(word.owner())) {
            EObject node = word.owner();
            int own = startsLine ? level : level + 1;
            chains.put(node, !startsLine && isTail(node) ? chains.get(node.eContainer()) : own);
            // Later lines go under the keyword if that leads a line, or under the first of its kind in a chain.
            hanging.put(
                    node, startsLine ? own : earlierLink(node).map(hanging::get).orElse(own));
        }
        if (word.opens()) {
            brackets.push(word);
        } else if (word.closes()) {
            brackets.pop();
        }
        previous = word;
        return level;
    }

    /** The link of its chain that the node repeats: the one before, or for a {@code do} the last that led no line. */
    private Optional<EObject> earlierLink(EObject node) {
        if (isTail(node) && node.eClass() == node.eContainer().eClass()) {
            return Optional.of(node.eContainer());
        }
        for (EObject link = node; node instanceof DoExpr && isTail(link); link = link.eContainer()) {
            if (link.eContainer() instanceof DoExpr earlier) {
                return lineStarts.contains(ranges.of(earlier).start()) ? Optional.empty() : Optional.of(earlier);
            }
        }
        return Optional.empty();
    }

    private static boolean isTail(EObject node) {
        return tailOf(node.eContainer()) == node;
    }

    /** Null unless the node is a link of a chain. */
    private static EObject tailOf(EObject link) {
        return Layout.CHAINS.holdsFor(link)
                ? (EObject) link.eGet(Iterables.getLast(link.eClass().getEAllContainments()))
                : null;
    }

    private int levelOf(Word word) {
        EObject node = word.starts();
        if (previous == null || node != null && node.eContainer() instanceof Program) {
            return 0;
        }
        if (word.closes()) {
            return levels.get(brackets.element().start());
        }
        if (word.startsMember() || previous.opens() || previous.is(",")) {
            return levels.get(brackets.element().start()) + 1;
        }
        if (word.isKeyword() && hanging.containsKey(word.owner())) {
            return hanging.get(word.owner());
        }
        if (previous.is(";")) {
            return hanging.get(previous.owner());
        }
        if (previous.is("then", "else", "=>")) {
            return staysLevel(node) ? chains.get(previous.owner()) : levels.get(previous.start()) + 1;
        }
        EObject continued = node != null ? previous.owner() : word.owner();
        return levels.getOrDefault(ranges.of(continued).start(), level) + 1;
    }

    /**
     * After an {@code else} that ends a line of code, a {@code do} or an {@code if} is the main path. After one that is
     * alone on its line, only a chain of three conditions or more is.
     */
    private boolean staysLevel(EObject branch) {
        if (!previous.is("else")) {
            return false;
        }
        if (!lineStarts.contains(previous.start())) {
            return Layout.CHAINS.holdsFor(branch);
        }
        EObject outer = previous.owner();
        EClass kind = outer.eClass();
        return kind.isInstance(branch)
                && (kind.isInstance(tailOf(branch)) || isTail(outer) && kind.isInstance(outer.eContainer()));
    }
}
