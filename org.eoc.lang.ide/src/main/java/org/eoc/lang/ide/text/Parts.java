package org.eoc.lang.ide.text;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/** Asks for a node's parts by their names in the grammar, so that a service needs no case for each construct. */
public final class Parts {
    private Parts() {}

    public static boolean has(EObject node, String part) {
        return node.eClass().getEStructuralFeature(part) != null;
    }

    /** Empty if the node's kind has no such part, or if it is not written. */
    public static <T> Optional<T> get(EObject node, String part, Class<T> kind) {
        return Optional.ofNullable(node.eClass().getEStructuralFeature(part))
                .map(node::eGet)
                .map(kind::cast);
    }

    /** Whether the node has a signature and a body that runs when it is called, as a method and a {@code fun} do. */
    public static boolean isFunction(EObject node) {
        return has(node, "result") && has(node, "body");
    }
}
