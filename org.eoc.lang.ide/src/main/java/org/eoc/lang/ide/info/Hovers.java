package org.eoc.lang.ide.info;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.ClauseMode;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.ide.symbols.Descriptions;
import org.eoc.lang.ide.symbols.Index;
import org.eoc.lang.ide.symbols.Occurrence;
import org.eoc.lang.ide.symbols.SymbolKind;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.ide.text.Parts;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Enclosing;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Wording;
import org.eoc.lang.validation.CheckedFile;

/** Explains what is under the pointer: a declaration, a call, a {@code try} or any other expression. */
public final class Hovers {
    private final Analysis analysis;
    private final Rules rules = new Rules();
    private final List<HoverText.Block> blocks = new ArrayList<>();

    private Hovers(Analysis analysis) {
        this.analysis = analysis;
    }

    public static Optional<HoverText> at(Analysis analysis, int offset) {
        Optional<Lexeme> token = analysis.lexemes().stream()
                .filter(lexeme -> lexeme.start() <= offset && offset < lexeme.end())
                .findFirst()
                .or(() -> analysis.lexemes().stream()
                        .filter(lexeme -> lexeme.end() == offset && lexeme.category() == Lexeme.Category.NAME)
                        .findFirst());
        return token.filter(lexeme -> !lexeme.isComment()).flatMap(lexeme -> new Hovers(analysis).explain(lexeme));
    }

    private Optional<HoverText> explain(Lexeme token) {
        EObject node =
                Enclosing.nodes(analysis.resource(), token.start(), token.end()).get(0);
        Optional<Occurrence> name = Index.of(analysis.elaboration())
                .at(token.start())
                .filter(found -> found.span().start() == token.start());
        name.ifPresent(this::declaration);
        if (node instanceof Expr expr) {
            expression(expr);
        } else if (name.isEmpty() && Descriptions.isDocumented(node)) {
            declaration(analysis.elaboration(), node);
        } else if (name.isEmpty() && node instanceof CatchClause clause) {
            prose(
                    clause.getMode() == ClauseMode.STOP
                            ? "The value of a `stop` clause is that of the whole `try`."
                            : "The value of a `continue` clause answers the call, and the body of the `try` goes on.");
        }
        Span span = node instanceof Expr && name.isEmpty()
                ? analysis.span(node)
                : analysis.source().span(token.start(), token.end());
        return blocks.isEmpty() ? Optional.empty() : Optional.of(new HoverText(span, blocks));
    }

    private void declaration(Occurrence name) {
        analysis.fileOf(name.declaration()).ifPresent(file -> {
            EObject declared = Enclosing.nodes(
                            file.resource(),
                            name.declaration().start(),
                            name.declaration().end())
                    .get(0);
            if (name.kind() == SymbolKind.THIS) {
                file.table().owner(declared.eContainer()).ifPresent(self -> code("this: " + self));
            } else {
                declaration(file, declared);
            }
        });
    }

    private void declaration(CheckedFile file, EObject node) {
        code(new Descriptions(file.table()).signature(node));
        if (Descriptions.isDocumented(node)) {
            Optional.of(Descriptions.documentation(node))
                    .filter(text -> !text.isEmpty())
                    .ifPresent(this::prose);
        }
    }

    private void expression(Expr node) {
        analysis.table().invocation(node).ifPresent(call -> call(node, call));
        analysis.table()
                .typing(node)
                .filter(typing -> typing.type() != InvalidType.INSTANCE)
                .ifPresent(typing -> {
                    String outcome =
                            TypePrinter.print(typing.type(), rules.subtyping().minimal(typing.effect()));
                    if (blocks.isEmpty()) {
                        code(outcome);
                    } else {
                        prose("The whole expression is `" + outcome + "`.");
                    }
                });
        if (node instanceof TryExpr attempt) {
            analysis.table().handling(attempt).ifPresent(this::handling);
        }
    }

    private void call(Expr node, TypeTable.Invocation call) {
        MethodType type = call.signature().type();
        if (!type.typeParameters().isEmpty()) {
            boolean written =
                    node instanceof CallExpr explicit && !explicit.getTypeArgs().isEmpty();
            prose((written ? "Type arguments: " : "Inferred type arguments: ") + bindings(call, type.typeParameters())
                    + ".");
        }
        if (call.signature().isMagic()) {
            prose("This magic call raises " + Wording.code(call.effect()) + ".");
            call.effect().calls().forEach(raised -> catchers(node, raised));
        } else if (call.receiver() instanceof TypeVariable variable) {
            prose("The receiver's type is the variable `" + variable + "`, so the effect is the variable call-effect "
                    + Wording.code(call.effect()) + ".");
        } else if (!type.effect().equals(call.effect())) {
            List<TypeVariable> used = type.typeParameters().stream()
                    .filter(type.effect().freeVariables()::contains)
                    .toList();
            prose("The effect `" + type.effect() + "`" + (used.isEmpty() ? "" : " at " + bindings(call, used))
                    + " simplifies to `" + call.effect() + "`.");
        }
    }

    private static String bindings(TypeTable.Invocation call, List<TypeVariable> variables) {
        List<TypeVariable> all = call.signature().type().typeParameters();
        return Wording.list(
                variables.stream()
                        .map(variable -> variable + " = " + call.typeArguments().get(all.indexOf(variable)))
                        .toList(),
                "and");
    }

    /** Only the body of a {@code try} is under its clauses. A {@code fun} or an object may be called elsewhere. */
    private void catchers(Expr call, CallEffect raised) {
        String proviso = "";
        for (EObject child = call; child.eContainer() != null; child = child.eContainer()) {
            EObject parent = child.eContainer();
            if (Parts.isFunction(parent)) {
                proviso =
                        ", if the " + (parent instanceof Method ? "method" : "`fun`") + " is called within that `try`";
            }
            for (CatchClause clause : parent instanceof TryExpr attempt && child == attempt.getBody()
                    ? attempt.getClauses()
                    : List.<CatchClause>of()) {
                NominalType caught = analysis.table().caught(clause).orElse(null);
                boolean sure = caught != null && rules.filters().isSureToCatch(caught, clause.getMethod(), raised);
                if (sure || caught != null && rules.filters().mayCatch(caught, clause.getMethod(), raised)) {
                    prose("The clause `" + clause.getMode().getLiteral() + " " + caught + "." + clause.getMethod()
                            + "` on line " + analysis.span(clause).line() + (sure ? " catches it" : " may catch it")
                            + proviso + ".");
                }
                if (sure) {
                    return;
                }
            }
        }
        prose("No clause around it is sure to catch it, so it goes to a caller's handler or to the monad.");
    }

    private void handling(TypeTable.Handling handling) {
        Effect passed = handling.filtered().passed();
        Effect removed = Effect.of(Sets.difference(handling.ofBody().calls(), passed.calls()));
        Effect added = handling.filtered().added().values().stream().reduce(handling.ofFinal(), Effect::union);
        prose("The body's effect is `" + handling.ofBody() + "`.");
        prose("The handler removes " + (removed.isPure() ? "nothing" : "`" + removed + "`") + ", and adds "
                + (added.isPure() ? "nothing" : "`" + added + "`") + ".");
    }

    private void code(String text) {
        blocks.add(new HoverText.Block(true, text));
    }

    private void prose(String text) {
        blocks.add(new HoverText.Block(false, text));
    }
}
