package org.eoc.lang.ide.info;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.FunExpr;
import org.eoc.lang.eoc.MainDecl;
import org.eoc.lang.eoc.NamePattern;
import org.eoc.lang.eoc.ObjectExpr;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.eoc.TupleBinder;
import org.eoc.lang.eoc.ValDecl;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.Nodes;

/** The types and effects that the source leaves out, at the places where they could be written, and in patterns. */
public final class InlayHints {
    private static final int LONGEST = 60;

    private final Analysis analysis;
    private final List<Hint> hints = new ArrayList<>();

    /** Text to show at an offset. */
    public record Hint(int offset, String label, boolean isEffect) {}

    private InlayHints(Analysis analysis) {
        this.analysis = analysis;
    }

    public static List<Hint> of(Analysis analysis) {
        InlayHints found = new InlayHints(analysis);
        analysis.resource().nodes().forEach(found::visit);
        return found.hints.stream()
                .sorted(Comparator.comparingInt(Hint::offset))
                .toList();
    }

    private void visit(EObject node) {
        TypeTable table = analysis.table();
        if (isUntypedVariable(node) && !Variable.WILDCARD.equals(Nodes.nameOf(node))) {
            table.type(node).ifPresent(type -> type(analysis.span(node).end(), type));
        } else if (node instanceof ValDecl val
                && val.getType() == null
                && !(val.getValue() instanceof ObjectExpr || val.getValue() instanceof FunExpr)) {
            table.type(val).ifPresent(type -> type(analysis.nameSpan(val).end(), type));
        } else {
            Header.of(node, analysis).ifPresent(this::visit);
        }
    }

    /** A handler's variables and a method's receiver have the types that a declaration gives them. */
    private boolean isUntypedVariable(EObject node) {
        if (node instanceof NamePattern pattern) {
            return Nodes.mayBind(pattern) && analysis.table().target(node).isEmpty();
        }
        return node instanceof Binder binder
                && binder.getType() == null
                && !(node instanceof TupleBinder)
                && !isInTypedTuple(binder)
                && !(node.eContainer() instanceof CatchClause || node.eContainer() instanceof TryExpr)
                && node.eContainingFeature() != EocPackage.Literals.METHOD__SELF;
    }

    private static boolean isInTypedTuple(Binder binder) {
        return binder.eContainer() instanceof TupleBinder tuple && (tuple.getType() != null || isInTypedTuple(tuple));
    }

    /** A missing {@code pure} is worth showing only on a {@code main}, where it decides the monad. */
    private void visit(Header header) {
        if (header.writtenResult().isEmpty() && !(header.node() instanceof FunExpr)) {
            type(header.end(), header.result());
        }
        if (header.writtenEffect().isEmpty()
                && !header.effect().isInvalid()
                && (!header.effect().isPure() || header.node() instanceof MainDecl)) {
            add(header.end(), " ! " + new EffectText().of(header.effect()), true);
        }
    }

    private void type(int offset, Type type) {
        if (type != InvalidType.INSTANCE) {
            add(offset, ": " + type, false);
        }
    }

    private void add(int offset, String label, boolean isEffect) {
        hints.add(new Hint(offset, Wording.cut(label, LONGEST), isEffect));
    }
}
