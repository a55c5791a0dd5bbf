package org.eoc.lang.scoping;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Variable;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.syntax.EocResource;

/**
 * Links a file's names in one pass from the top. Xtext links each name when it is first followed, and searches outwards
 * from it, which is quadratic in a deep expression. A name that does not link here is left to that.
 */
final class WholeFileLinker {
    private final FileScope topLevel;
    private final Deque<EObject> path = new ArrayDeque<>();
    private final Deque<Level> scopes = new ArrayDeque<>();
    private final Map<String, Deque<Named>> locals = new HashMap<>();
    private final Map<String, List<Named>> declarations = new HashMap<>();

    /** A node on the path, and what its container binds in it. Most have nothing, and get no level. */
    private record Level(EObject node, List<? extends Named> bound) {}

    WholeFileLinker(FileScope topLevel) {
        this.topLevel = topLevel;
    }

    void link(EocResource file) {
        for (EObject node : file.nodes()) {
            while (!path.isEmpty() && path.peek() != node.eContainer()) {
                leave(path.pop());
            }
            path.push(node);
            enter(node);
            if (node.eClass() == EocPackage.Literals.NOMINAL) {
                Nominal reference = (Nominal) node;
                link(reference, file.ranges().nameUsedBy(reference));
            }
        }
    }

    private void enter(EObject node) {
        List<? extends Named> bound = LocalScope.boundFor(node);
        if (!bound.isEmpty()) {
            scopes.push(new Level(node, bound));
            // Of two binders of one name, the first counts.
            Lists.reverse(bound).forEach(binder -> localsNamed(binder).push(binder));
        }
    }

    private void leave(EObject node) {
        if (!scopes.isEmpty() && scopes.peek().node() == node) {
            scopes.pop().bound().forEach(binder -> localsNamed(binder).pop());
        }
    }

    private Deque<Named> localsNamed(Named binder) {
        return locals.computeIfAbsent(LocalScope.nameOf(binder), name -> new ArrayDeque<>());
    }

    /** Only a name of the file's own can mean one thing here and another there. */
    private List<Named> topLevel(Nominal reference, String name) {
        return topLevel.declared().containsKey(name)
                ? topLevel.find(reference, name)
                : declarations.computeIfAbsent(name, topLevel::find);
    }

    private void link(Nominal reference, String name) {
        if (name == null || Variable.WILDCARD.equals(name)) {
            return;
        }
        Deque<Named> binders = locals.get(name);
        List<Named> found = binders == null || binders.isEmpty() ? topLevel(reference, name) : List.of(binders.peek());
        if (found.size() == 1) {
            // Linking is no change to the model, so nothing is told of it.
            reference.eSetDeliver(false);
            reference.setTarget(found.get(0));
            reference.eSetDeliver(true);
        }
    }
}
