package org.eoc.lang.syntax;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.BidiIterator;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.impl.AbstractNode;
import org.eclipse.xtext.nodemodel.impl.CompositeNode;
import org.eclipse.xtext.nodemodel.impl.LeafNode;
import org.eclipse.xtext.nodemodel.impl.SyntheticCompositeNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.source.Span;

/** The spans of a file's nodes, without the comments and space around them. */
public final class Ranges {
    private static final int NO_TOKEN = -1;
    private static final Set<String> NAME_FEATURES = Set.of("name", "method", "target", "op", "title");

    /** A search that goes deeper keeps what it finds, so that a long chain of calls is not quadratic. */
    private static final int SHALLOW = 24;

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
        INode name = nameIn(node);
        return name == null ? firstToken(node) : of(name);
    }

    /** The feature that holds that name. */
    public static Optional<EStructuralFeature> nameFeature(EObject node) {
        return Optional.ofNullable(nameIn(node)).map(name -> node.eClass()
                .getEStructuralFeature(GrammarUtil.containingAssignment(name.getGrammarElement())
                        .getFeature()));
    }

    /** As {@link Nodes#nameUsedBy}, without the climb to the root that finds the file. */
    public String nameUsedBy(Nominal reference) {
        INode name = nameIn(reference);
        return name == null ? null : Identifiers.canonical(of(name).text());
    }

    /** Null if the node has no name. */
    private static INode nameIn(EObject node) {
        ICompositeNode syntax = NodeModelUtils.getNode(node);
        return syntax == null ? null : nameAmong(syntax);
    }

    private static boolean isFragment(INode node) {
        return node.getGrammarElement() instanceof RuleCall call
                && call.getRule() instanceof ParserRule rule
                && rule.isFragment();
    }

    private static INode nameAmong(ICompositeNode syntax) {
        for (INode child = outermostChild(syntax, true); child != null; child = child.getNextSibling()) {
            INode name = isName(child) ? child : isFragment(child) ? nameAmong((ICompositeNode) child) : null;
            if (name != null) {
                return name;
            }
        }
        // Xtext folds a name that is all of its node into that node.
        for (INode child = syntax.getFirstChild();
                child instanceof SyntheticCompositeNode folded;
                child = folded.getFirstChild()) {
            if (isName(child)) {
                return child;
            }
        }
        return null;
    }

    private static boolean isName(INode node) {
        Assignment assignment = GrammarUtil.containingAssignment(node.getGrammarElement());
        return assignment != null && NAME_FEATURES.contains(assignment.getFeature());
    }

    /** The span of one of the node's own keywords. */
    public Span ofKeyword(EObject node, String keyword) {
        for (INode child = outermostChild(NodeModelUtils.getNode(node), true);
                child != null;
                child = child.getNextSibling()) {
            if (child.getGrammarElement() instanceof Keyword word
                    && word.getValue().equals(keyword)) {
                return of(child);
            }
        }
        return of(node);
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
        int start = edge(node, true, 0);
        return start == NO_TOKEN
                ? source.span(node.getTotalOffset(), node.getTotalOffset())
                : source.span(start, edge(node, false, 0));
    }

    private int edge(INode node, boolean leading, int depth) {
        if (node instanceof LeafNode leaf) {
            return leaf.isHidden() ? NO_TOKEN : leading ? leaf.getTotalOffset() : leaf.getTotalEndOffset();
        }
        Map<INode, Integer> known = leading ? starts : ends;
        if (depth > SHALLOW && known.containsKey(node)) {
            return known.get(node);
        }
        int edge = NO_TOKEN;
        for (INode child = outermostChild((ICompositeNode) node, leading);
                child != null && edge == NO_TOKEN;
                child = leading ? child.getNextSibling() : child.getPreviousSibling()) {
            edge = edge(child, leading, depth + 1);
        }
        if (depth > SHALLOW) {
            known.put(node, edge);
        }
        return edge;
    }

    /** The first or the last, or null. It skips the nodes that Xtext makes up, one for each level of precedence. */
    private static INode outermostChild(ICompositeNode node, boolean leading) {
        INode child = leading ? node.getFirstChild() : node.getLastChild();
        if (child instanceof SyntheticCompositeNode && node instanceof CompositeNode folded) {
            BidiIterator<AbstractNode> stored = folded.basicGetChildren().iterator();
            return !stored.hasNext() ? null : leading ? stored.next() : stored.previous();
        }
        return child;
    }
}
