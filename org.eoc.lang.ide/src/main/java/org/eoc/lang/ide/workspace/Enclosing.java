package org.eoc.lang.ide.workspace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.BidiTreeIterator;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Ranges;

/** Finds the nodes around a place in a file. */
public final class Enclosing {
    private Enclosing() {}

    /** The nodes whose text holds the whole stretch, innermost first. Of two siblings that do, the later is taken. */
    public static List<EObject> nodes(EocResource resource, int start, int end) {
        Deque<EObject> path = new ArrayDeque<>();
        EObject node = resource.program();
        while (node != null) {
            path.push(node);
            EObject inner = null;
            for (EObject child : node.eContents()) {
                Span span = resource.ranges().of(child);
                if (span.start() <= start
                        && end <= span.end()
                        && (inner == null
                                || span.start() > resource.ranges().of(inner).start())) {
                    inner = child;
                }
            }
            node = inner;
        }
        return List.copyOf(path);
    }

    public static <T> Optional<T> first(List<EObject> nodes, Class<T> kind) {
        return nodes.stream().filter(kind::isInstance).map(kind::cast).findFirst();
    }

    /** The node's own token with that text, such as the {@code )} that ends its parameters. */
    public static Optional<Span> token(EObject node, String text) {
        Ranges ranges = EocResource.of(node).ranges();
        BidiTreeIterator<INode> parts =
                NodeModelUtils.getNode(node).getAsTreeIterable().iterator();
        while (parts.hasNext()) {
            INode part = parts.next();
            if (part.hasDirectSemanticElement() && part.getSemanticElement() != node) {
                parts.prune();
            } else if (part instanceof ILeafNode leaf
                    && leaf.getGrammarElement() instanceof Keyword
                    && leaf.getText().equals(text)) {
                return Optional.of(ranges.of(leaf));
            }
        }
        return Optional.empty();
    }
}
