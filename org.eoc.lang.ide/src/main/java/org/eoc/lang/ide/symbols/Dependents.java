package org.eoc.lang.ide.symbols;

import com.google.common.base.Suppliers;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.graph.Traverser;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.validation.CheckedFile;

/**
 * For each declaration, itself and those that refer to it, directly or not. The check of a declaration can compare two
 * types only if it depends on both.
 */
final class Dependents {
    private final Supplier<SetMultimap<Declaration, Declaration>> users;
    private final Map<Declaration, Integer> numbers = new HashMap<>();
    private final Map<Declaration, BitSet> known = new HashMap<>();

    Dependents(List<CheckedFile> files) {
        users = Suppliers.memoize(() -> usersIn(files));
    }

    private static SetMultimap<Declaration, Declaration> usersIn(List<CheckedFile> files) {
        SetMultimap<Declaration, Declaration> users = HashMultimap.create();
        for (CheckedFile file : files) {
            for (Occurrence occurrence : Index.of(file).occurrences()) {
                EObject user = occurrence.node();
                (user instanceof Nominal name
                                ? Nodes.targetOf(name)
                                : file.table().target(user))
                        .ifPresent(used -> users.put(around(used), around(user)));
            }
        }
        return users;
    }

    /** Whether some declaration depends on those that hold the two nodes. */
    boolean haveOneInCommon(EObject first, EObject second) {
        return of(around(first)).intersects(of(around(second)));
    }

    private BitSet of(Declaration declaration) {
        return known.computeIfAbsent(declaration, start -> {
            BitSet found = new BitSet();
            for (Declaration user :
                    Traverser.<Declaration>forGraph(users.get()::get).breadthFirst(start)) {
                found.set(numbers.computeIfAbsent(user, first -> numbers.size()));
            }
            return found;
        });
    }

    private static Declaration around(EObject node) {
        return EcoreUtil2.getContainerOfType(node, Declaration.class);
    }
}
