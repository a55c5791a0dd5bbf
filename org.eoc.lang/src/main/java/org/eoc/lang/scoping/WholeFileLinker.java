package org.eoc.lang.scoping;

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
    private final Deque<Level> path = new ArrayDeque<>();
    private final Map<String, Deque<Named>> locals = new HashMap<>();
    private final Map<String, List<Named>> declarations = new HashMap<>();

    /** A node on the way down, and what its container binds in it. */
    private record Level(EObject node, List<? extends Named> bound) {}

    WholeFileLinker(FileScope topLevel) {
        this.topLevel = topLevel;
    }

    void link(EocResource file) {
        for (EObject node : file.nodes()) {
            while (!path.isEmpty() && path.peek().node() != node.eContainer()) {
                path.pop().bound().forEach(binder -> localsNamed(binder).pop());
            }
            List<? extends Named> bound = LocalScope.boundFor(node);
            // Of two binders of one name, the first counts.
            for (int i = bound.size() - 1; i >= 0; i--) {
                localsNamed(bound.get(i)).push(bound.get(i));
            }
            path.push(new Level(node, bound));
            if (node.eClass() == EocPackage.Literals.NOMINAL) {
                Nominal reference = (Nominal) node;
                link(reference, file.ranges().nameUsedBy(reference));
            }
        }
    }

    private Deque<Named> localsNamed(Named binder) {
        return locals.computeIfAbsent(LocalScope.nameOf(binder), name -> new ArrayDeque<>());
    }

    private void link(Nominal reference, String name) {
        if (name == null || Variable.WILDCARD.equals(name)) {
            return;
        }
        Deque<Named> binders = locals.get(name);
        List<Named> found = binders == null || binders.isEmpty()
                ? declarations.computeIfAbsent(name, topLevel::find)
                : List.of(binders.peek());
        if (found.size() == 1) {
            // Linking is no change to the model, so nothing is told of it.
            reference.eSetDeliver(false);
            reference.setTarget(found.get(0));
            reference.eSetDeliver(true);
        }
    }
}
