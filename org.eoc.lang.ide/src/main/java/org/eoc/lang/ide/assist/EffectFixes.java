package org.eoc.lang.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Type;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.BinaryExpr;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.FunctionDecl;
import org.eoc.lang.eoc.MatchExpr;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.ParenTypeExpr;
import org.eoc.lang.eoc.TryExpr;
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
public final class EffectFixes {
    private final Analysis analysis;
    private final Optional<Diagnostic> diagnostic;
    private final Rules rules = new Rules();
    private final Splices splices;
    private final List<Fix> fixes = new ArrayList<>();

    public EffectFixes(Analysis analysis, Optional<Diagnostic> diagnostic) {
        this.analysis = analysis;
        this.diagnostic = diagnostic;
        this.splices = new Splices(analysis);
    }

    /** For a call whose effect the holder does not declare. The call may be inside a {@code fun} that allows it. */
    List<Fix> undeclared(Expr call, EObject holder) {
        Optional<Header> owner = Header.of(holder, analysis);
        owner.filter(header -> header.writtenEffect().isPresent()
                        || header.node() instanceof FunctionDecl
                        || header.node().eContainer() instanceof Declaration && header.node() instanceof Method)
                .ifPresent(header -> declare(header, excessOf(header)));

        Effect excess = rules.subtyping()
                .uncovered(effectOf(call), owner.map(this::declared).orElse(Effect.PURE));
        List<EObject> inside = Stream.<EObject>iterate(
                        call, node -> node != null && node != holder, EObject::eContainer)
                .toList();
        inside.stream()
                .filter(node -> node.eContainer() instanceof TryExpr attempt && node == attempt.getBody())
                .map(body -> (TryExpr) body.eContainer())
                .filter(attempt -> !reaching(attempt, excess).isPure())
                .findFirst()
                .ifPresent(attempt -> addClauses(attempt, reaching(attempt, excess)));
        // A function that declares the effect has it whatever its body handles.
        if (inside.stream()
                .noneMatch(node ->
                        Header.of(node, analysis).flatMap(Header::writtenEffect).isPresent())) {
            surround(call, excess);
        }
        return fixes;
    }

    /** What its body has, and it does not declare. */
    public Effect excessOf(Header header) {
        return rules.subtyping().uncovered(effectOf(header.body().orElse(null)), declared(header));
    }

    /** A {@code try} around a {@code fun} sees the effect only if the function is called inside it. */
    private Effect reaching(TryExpr attempt, Effect effect) {
        Effect ofBody = effectOf(attempt.getBody());
        return effect.flatMap(
                call -> rules.subtyping().isSubeffect(Effect.of(call), ofBody) ? Effect.of(call) : Effect.PURE);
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
                        annotate(header, header.effect())
                                .ifPresent(edits -> add(titled("Write out the effect", header.effect()), edits));
                    }
                    Effect declared = declared(header);
                    if (!ofBody.isInvalid()
                            && rules.subtyping().isSubeffect(ofBody, declared)
                            && !rules.subtyping().isSubeffect(declared, ofBody)) {
                        annotate(header, ofBody)
                                .filter(edits -> FixTrial.breaksNothing(analysis, header.node(), edits))
                                .ifPresent(edits -> add(titled("Narrow the effect to", ofBody), edits));
                    }
                });
        Enclosing.first(around, TryExpr.class).ifPresent(attempt -> addClauses(attempt, effectOf(attempt.getBody())));
        return fixes;
    }

    private static String titled(String action, Effect effect) {
        return action + " `" + new EffectText().of(effect) + "`";
    }

    /** An annotation sees a method's type parameters, as its parts do, but not the parameters that its body sees. */
    private Optional<String> write(Header header, Effect effect) {
        EObject place = header.node().eContents().stream()
                .filter(part -> part != header.body().orElse(null))
                .findFirst()
                .orElse(header.node());
        return new SourceWriter(analysis.workspace(), analysis.table(), place).effect(effect);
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
        // Declaring more than the overridden method does would only trade one error for another.
        Effect allowed = analysis.table().allowedByParents(header.node(), rules.signatures());
        if (excess.isPure() || !rules.subtyping().isSubeffect(excess, allowed)) {
            return;
        }
        declaring(header, excess).ifPresent(found -> add(titled("Declare the effect", excess), found));
    }

    /** The edits that add the effect to the header's. Empty if it cannot be written there. */
    public Optional<List<Edit>> declaring(Header header, Effect excess) {
        Effect declared = declared(header);
        boolean extend = header.writtenEffect().isPresent()
                && !declared.isPure()
                && !rules.subtyping().isSubeffect(declared, excess);
        return extend
                ? write(header, excess)
                        .map(text -> List.of(splices.insert(
                                analysis.span(header.writtenEffect().get()).end(), " | " + text)))
                : annotate(header, declared.union(excess));
    }

    private Optional<List<Edit>> annotate(Header header, Effect effect) {
        return write(header, effect).map(text -> annotate(header, text));
    }

    private List<Edit> annotate(Header header, String effect) {
        if (header.writtenEffect().isPresent()) {
            return List.of(splices.replace(analysis.span(header.writtenEffect().get()), effect));
        }
        // A `!` belongs to the nearest arrow, so a function type needs parentheses first.
        if (header.writtenResult().orElse(null) instanceof ParenTypeExpr function && function.getResult() != null) {
            return List.of(
                    splices.insert(analysis.span(function).start(), "("),
                    splices.insert(header.end(), ") ! " + effect));
        }
        return List.of(splices.insert(header.end(), " ! " + effect));
    }

    private void addClauses(TryExpr attempt, Effect effect) {
        Type type = analysis.table().type(attempt).orElse(InvalidType.INSTANCE);
        Optional<Span> last =
                Optional.ofNullable(attempt.getBinder()).flatMap(binder -> Enclosing.token(attempt, "return"));
        if (Enclosing.token(attempt, "}").isPresent()) {
            Stubs stubs = new Stubs(analysis.workspace(), analysis.table(), attempt);
            for (CallEffect call : stubs.uncaught(effect, attempt.getClauses())) {
                stubs.likeliestClause(call, type)
                        .ifPresent(clause -> add(
                                "Add a clause for `" + stubs.head(call) + "`",
                                List.of(Braces.add(analysis, attempt, List.of(clause), last))));
            }
        }
    }

    private void surround(Expr call, Effect excess) {
        Stubs stubs = new Stubs(analysis.workspace(), analysis.table(), call);
        List<CallEffect> raised = stubs.uncaught(excess, List.of());
        Type type = analysis.table().type(call).orElse(InvalidType.INSTANCE);
        List<String> written = raised.stream()
                .flatMap(effect -> stubs.likeliestClause(effect, type).stream())
                .map(clause -> Snippet.of(clause).text())
                .toList();
        if (raised.isEmpty() || written.size() < raised.size()) {
            return;
        }
        String clauses = String.join("  ", written);
        EObject parent = call.eContainer();
        boolean isOperand = parent instanceof BinaryExpr
                || parent instanceof UnaryExpr
                || parent instanceof MatchExpr
                || parent instanceof CallExpr outer && outer.getReceiver() == call;
        Span span = analysis.span(call);
        add(
                "Surround with a `try` that handles "
                        + Wording.list(raised.stream().map(stubs::head).toList(), "and"),
                List.of(
                        splices.insert(span.start(), isOperand ? "(try " : "try "),
                        splices.insert(span.end(), " with { " + clauses + (isOperand ? " })" : " }"))));
    }

    private void add(String title, List<Edit> edits) {
        fixes.add(new Fix(title, edits, diagnostic));
    }
}
