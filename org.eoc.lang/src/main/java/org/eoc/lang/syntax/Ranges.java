package org.eoc.lang.syntax;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.source.Span;

/** The spans of a file's nodes, without the comments and space around them. Each is computed once. */
public final class Ranges {
    private static final int NO_TOKEN = -1;

    private final SourceFile source;
    private final Map<INode, Integer> starts = new IdentityHashMap<>();
    private final Map<INode, Integer> ends = new IdentityHashMap<>();

    Ranges(SourceFile source) {
        this.source = source;
    }

    public Span of(EObject node) {
        ICompositeNode syntax = NodeModelUtils.getNode(node);
        return syntax == null ? of(node.eContainer()) : of(syntax);
    }

    /** The span of one feature, or of the whole node where the feature is missing. */
    public Span of(EObject node, EStructuralFeature feature) {
        List<INode> found = NodeModelUtils.findNodesForFeature(node, feature);
        return found.isEmpty() ? of(node) : of(found.get(0));
    }

    /** The span of the node's name: the declared one, or the one that it refers to. Failing that, its first token. */
    public Span ofName(EObject node) {
        for (String feature : List.of("name", "method", "target", "op")) {
            EStructuralFeature named = node.eClass().getEStructuralFeature(feature);
            List<INode> found = named == null ? List.of() : NodeModelUtils.findNodesForFeature(node, named);
            if (!found.isEmpty()) {
                return of(found.get(0));
            }
        }
        return firstToken(node);
    }

    public Span firstToken(EObject node) {
        for (ILeafNode leaf : NodeModelUtils.getNode(node).getLeafNodes()) {
            if (!leaf.isHidden()) {
                return of(leaf);
            }
        }
        return of(node);
    }

    public synchronized Span of(INode node) {
        int start = edge(node, true);
        return start == NO_TOKEN
                ? source.span(node.getTotalOffset(), node.getTotalOffset())
                : source.span(start, edge(node, false));
    }

    private int edge(INode node, boolean leading) {
        if (node instanceof ILeafNode leaf) {
            return leaf.isHidden() ? NO_TOKEN : leading ? leaf.getTotalOffset() : leaf.getTotalEndOffset();
        }
        Map<INode, Integer> known = leading ? starts : ends;
        // Most composite nodes only wrap another, one for each level of precedence.
        boolean isKept = node.hasDirectSemanticElement();
        Integer edge = isKept ? known.get(node) : null;
        if (edge == null) {
            edge = NO_TOKEN;
            ICompositeNode parent = (ICompositeNode) node;
            INode child = leading ? parent.getFirstChild() : parent.getLastChild();
            for (;
                    child != null && edge == NO_TOKEN;
                    child = leading ? child.getNextSibling() : child.getPreviousSibling()) {
                edge = edge(child, leading);
            }
            if (isKept) {
                known.put(node, edge);
            }
        }
        return edge;
    }
}
