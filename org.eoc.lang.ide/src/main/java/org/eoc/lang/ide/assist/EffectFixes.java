package org.eoc.lang.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.TypeTable;
import org.eoc.lang.eoc.BinaryExpr;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.FunExpr;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.ParenTypeExpr;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.eoc.UnaryExpr;
import org.eoc.lang.ide.info.EffectText;
import org.eoc.lang.ide.info.Header;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Enclosing;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Wording;

/** Fixes and assists that declare an effect, or handle it. */
final class EffectFixes {
    private final Analysis analysis;
    private final Optional<Diagnostic> diagnostic;
    private final Rules rules = new Rules();
    private final Stubs stubs;
    private final List<Fix> fixes = new ArrayList<>();

    EffectFixes(Analysis analysis, Optional<Diagnostic> diagnostic) {
        this.analysis = analysis;
        this.diagnostic = diagnostic;
        this.stubs = new Stubs(analysis.program().prelude());
    }

    /** The nodes are those around the call that brings the effect in. */
    List<Fix> undeclared(List<EObject> around) {
        Optional<Header> owner = around.stream()
                .flatMap(node -> Header.of(node, analysis).stream())
                .filter(header ->
                        header.writtenEffect().isPresent() || header.node().eContainer() instanceof TypeDecl)
                .findFirst();
        Effect allowed = owner.map(this::declared).orElse(Effect.PURE);
        owner.ifPresent(header -> declare(
                header, rules.subtyping().uncovered(effectOf(header.body().orElse(null)), allowed)));
        Expr call = Enclosing.first(around, Expr.class).orElseThrow();
        Effect excess = rules.subtyping().uncovered(effectOf(call), allowed);
        List<EObject> inside = around.stream()
                .takeWhile(node -> !(node instanceof Method || node instanceof FunExpr))
                .toList();
        inside.stream()
                .filter(node -> node.eContainer() instanceof TryExpr attempt && node == attempt.getBody())
                .findFirst()
                .ifPresent(body -> addClauses((TryExpr) body.eContainer(), excess));
        surround(call, excess);
        return fixes;
    }

    List<Fix> assists(List<EObject> around) {
        around.stream()
                .flatMap(node -> Header.of(node, analysis).stream())
                .findFirst()
                .ifPresent(header -> {
                    Effect ofBody = header.body().map(this::effectOf).orElse(Effect.INVALID);
                    if (header.writtenEffect().isEmpty()
                            && !header.effect().isInvalid()
                            && rules.subtyping().isSubeffect(ofBody, header.effect())) {
                        String text = new EffectText().of(header.effect());
                        add("Write out the effect `" + text + "`", annotate(header, text));
                    }
                    Effect declared = declared(header);
                    if (!ofBody.isInvalid()
                            && rules.subtyping().isSubeffect(ofBody, declared)
                            && !rules.subtyping().isSubeffect(declared, ofBody)) {
                        String text = new EffectText().of(ofBody);
                        add("Narrow the effect to `" + text + "`", annotate(header, text));
                    }
                });
        Enclosing.first(around, TryExpr.class).ifPresent(attempt -> addClauses(attempt, effectOf(attempt.getBody())));
        return fixes;
    }

    /** A main's header has its body's effect, so its annotation is looked up by itself. */
    private Effect declared(Header header) {
        return header.writtenEffect()
                .flatMap(analysis.table()::typing)
                .map(TypeTable.Typing::effect)
                .orElse(header.effect());
    }

    private Effect effectOf(Expr node) {
        return analysis.table().typing(node).map(TypeTable.Typing::effect).orElse(Effect.INVALID);
    }

    private void declare(Header header, Effect excess) {
        if (excess.isPure() || !isAllowedByParents(header, excess)) {
            return;
        }
        String text = new EffectText().of(excess);
        Effect declared = declared(header);
        boolean extend = header.writtenEffect().isPresent()
                && !declared.isPure()
                && !rules.subtyping().isSubeffect(declared, excess);
        add(
                "Declare the effect `" + text + "`",
                extend
                        ? List.of(Edit.insert(
                                analysis.span(header.writtenEffect().get()).end(), " | " + text))
                        : annotate(header, new EffectText().of(declared.union(excess))));
    }

    /** Declaring more than the overridden method does would only trade one error for another. */
    private boolean isAllowedByParents(Header header, Effect excess) {
        if (!(header.node() instanceof Method method)) {
            return true;
        }
        List<NominalType> parents =
                analysis.table().owner(method.eContainer()).map(Type::parents).orElse(List.of());
        List<TypeVariable> own =
                analysis.table().signature(method).orElseThrow().type().typeParameters();
        return rules.signatures()
                .inherited(
                        method.eContainer() instanceof TypeDecl ? parents.get(0).parents() : parents, method.getName())
                .filter(overridden -> overridden.type().typeParameters().size() == own.size())
                .map(overridden -> rules.subtyping()
                        .isSubeffect(excess, overridden.type().instantiate(own).effect()))
                .orElse(true);
    }

    private List<Edit> annotate(Header header, String effect) {
        if (header.writtenEffect().isPresent()) {
            return List.of(Edit.replace(analysis.span(header.writtenEffect().get()), effect));
        }
        // A `!` belongs to the nearest arrow, so a function type needs parentheses first.
        if (header.writtenResult().orElse(null) instanceof ParenTypeExpr function && function.getResult() != null) {
            return List.of(
                    Edit.insert(analysis.span(function).start(), "("), Edit.insert(header.end(), ") ! " + effect));
        }
        return List.of(Edit.insert(header.end(), " ! " + effect));
    }

    private void addClauses(TryExpr attempt, Effect effect) {
        Type type = analysis.table().type(attempt).orElse(InvalidType.INSTANCE);
        Optional<Span> last =
                Optional.ofNullable(attempt.getBinder()).flatMap(binder -> Enclosing.token(attempt, "return"));
        if (Enclosing.token(attempt, "}").isPresent()) {
            stubs.uncaught(effect, attempt.getClauses(), analysis.table())
                    .forEach(call -> add(
                            "Add a clause for `" + stubs.head(call) + "`",
                            List.of(Braces.add(analysis, attempt, List.of(stubs.likeliestClause(call, type)), last))));
        }
    }

    private void surround(Expr call, Effect excess) {
        List<CallEffect> raised = stubs.uncaught(excess, List.of(), analysis.table());
        if (raised.isEmpty()) {
            return;
        }
        Type type = analysis.table().type(call).orElse(InvalidType.INSTANCE);
        String clauses = raised.stream()
                .map(effect -> Snippet.of(stubs.likeliestClause(effect, type)).text())
                .collect(Collectors.joining("  "));
        EObject parent = call.eContainer();
        boolean isOperand = parent instanceof BinaryExpr
                || parent instanceof UnaryExpr
                || parent instanceof CallExpr outer && outer.getReceiver() == call;
        Span span = analysis.span(call);
        add(
                "Surround with a `try` that handles "
                        + Wording.list(raised.stream().map(stubs::head).toList(), "and"),
                List.of(
                        Edit.insert(span.start(), isOperand ? "(try " : "try "),
                        Edit.insert(span.end(), " with { " + clauses + (isOperand ? " })" : " }"))));
    }

    private void add(String title, List<Edit> edits) {
        fixes.add(new Fix(title, edits, diagnostic));
    }
}
