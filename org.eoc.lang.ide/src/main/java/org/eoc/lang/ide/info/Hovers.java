package org.eoc.lang.ide.info;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.MonadDefinition;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.CaseDecl;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.ClauseMode;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.FunExpr;
import org.eoc.lang.eoc.Hole;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.MonadDecl;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.Pattern;
import org.eoc.lang.eoc.RunClause;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.eoc.TupleExpr;
import org.eoc.lang.eoc.TypeExpr;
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
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.validation.CheckedFile;

/** Explains what is under the pointer: a declaration, a call, a {@code try} or any other expression. */
public final class Hovers {
    private static final int MOST_CASES = 12;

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
        } else if (name.isPresent() && node instanceof Nominal) {
            callOf(node)
                    .filter(call -> analysis.table().receiver(call).isEmpty())
                    .ifPresent(this::expression);
        } else if (node instanceof Nominal
                && node.eContainer() instanceof TypeExpr written
                && Nodes.isWildcard(written)
                && written.eContainingFeature().getName().equals("typeArgs")) {
            wildcard(written);
        } else if (node instanceof Pattern
                && name.filter(found -> found.kind() == SymbolKind.VARIABLE).isEmpty()) {
            analysis.table()
                    .type(node)
                    .filter(type -> type != InvalidType.INSTANCE)
                    .ifPresent(type -> prose("This pattern matches a value of " + Wording.code(type) + "."));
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

    /** The call that has the name before its arguments. */
    private static Optional<CallExpr> callOf(EObject name) {
        return name.eContainer().eContainer() instanceof CallExpr call
                        && call.getMethod() == null
                        && Nodes.bareName(call.getReceiver()).orElse(null) == name
                ? Optional.of(call)
                : Optional.empty();
    }

    private void wildcard(TypeExpr node) {
        EObject owner = node.eContainer();
        int index = ((List<?>) owner.eGet(node.eContainingFeature())).indexOf(node);
        (owner instanceof CallExpr call ? Optional.of(call) : callOf(owner))
                .flatMap(analysis.table()::invocation)
                .map(call -> binding(
                        call.signature().type().typeParameters().get(index),
                        call.typeArguments().get(index)))
                .or(() -> analysis.table()
                        .type(owner.eContainer())
                        .filter(type -> owner instanceof Nominal)
                        .flatMap(type -> type.parents().stream()
                                .filter(parent -> parent.declaration().name().equals(Nodes.nameUsedBy((Nominal) owner))
                                        && index < parent.arguments().size())
                                .map(parent -> binding(
                                        parent.declaration().typeParameters().get(index),
                                        parent.arguments().get(index)))
                                .findFirst()))
                .ifPresent(this::code);
    }

    private void declaration(Occurrence name) {
        analysis.fileOf(name.declaration()).ifPresent(file -> {
            EObject declared = Enclosing.nodes(
                            file.resource(),
                            name.declaration().start(),
                            name.declaration().end())
                    .get(0);
            if (name.kind() == SymbolKind.THIS) {
                new Descriptions(file.table()).selfOf(declared).ifPresent(self -> code("this: " + self));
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
        if (node instanceof MonadDecl monad) {
            members(file, monad);
        } else if (node instanceof RunClause) {
            prose("The monad gives a call that no handler catches this element, and binds the rest of the program to"
                    + " it.");
        } else if (node instanceof CaseDecl) {
            file.table()
                    .type(node.eContainer())
                    .ifPresent(data -> prose("It is a case of " + Wording.code(data) + "."));
        } else if (!Nodes.casesOf(node).isEmpty()) {
            List<String> cases = Nodes.casesOf(node).stream()
                    .map(CaseDecl::getName)
                    .filter(Objects::nonNull)
                    .toList();
            prose(
                    cases.size() > MOST_CASES
                            ? "It has " + cases.size() + " cases."
                            : "It has the " + (cases.size() == 1 ? "case " : "cases ") + Wording.list(cases, "and")
                                    + ".");
        }
    }

    private void members(CheckedFile file, MonadDecl monad) {
        List<String> members = Stream.concat(
                        monad.getMethods().stream()
                                .filter(method ->
                                        method.getName() != null && MonadDefinition.MEMBERS.contains(method.getName())),
                        monad.getRuns().stream())
                .map(new Descriptions(file.table())::signature)
                .toList();
        if (!members.isEmpty()) {
            code(String.join("\n", members));
        }
    }

    private void expression(Expr node) {
        if (node instanceof Hole) {
            analysis.table()
                    .expected(node)
                    .filter(type -> type != InvalidType.INSTANCE)
                    .ifPresent(type -> code("???: " + type));
            return;
        }
        analysis.table()
                .invocation(node)
                .filter(call -> !(node instanceof TupleExpr))
                .ifPresent(call -> call(node, call));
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
            boolean written = node instanceof CallExpr explicit
                    && !(explicit.getMethod() == null
                            ? Nodes.bareName(explicit.getReceiver())
                                    .map(Nominal::getTypeArgs)
                                    .map(List::isEmpty)
                                    .orElse(true)
                            : explicit.getTypeArgs().isEmpty());
            prose((written ? "Type arguments: " : "Inferred type arguments: ") + bindings(call, type.typeParameters())
                    + ".");
        }
        if (call.signature().isMagic()) {
            prose("This magic call raises " + Wording.code(call.effect()) + ".");
            call.effect().calls().forEach(raised -> catchers(node, raised));
        } else if (call.receiver() instanceof TypeVariable variable
                && analysis.table().target(node).isEmpty()) {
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
                        .map(variable -> binding(variable, call.typeArguments().get(all.indexOf(variable))))
                        .toList(),
                "and");
    }

    private static String binding(TypeVariable variable, Type argument) {
        return variable + " = "
                + ObjectType.carriedBy(argument)
                        .filter(effect -> variable.isEffect())
                        .map(effect -> "! " + effect)
                        .orElseGet(argument::toString);
    }

    /** Only the body of a {@code try} is under its clauses. A {@code fun} or an object may be called elsewhere. */
    private void catchers(Expr call, CallEffect raised) {
        String proviso = "";
        for (EObject child = call; child.eContainer() != null; child = child.eContainer()) {
            EObject parent = child.eContainer();
            if (Parts.isFunction(parent)) {
                proviso = ", if the "
                        + (parent instanceof Method ? "method" : parent instanceof FunExpr ? "`fun`" : "function")
                        + " is called within that `try`";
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
