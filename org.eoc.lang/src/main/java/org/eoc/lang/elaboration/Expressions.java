package org.eoc.lang.elaboration;

import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.Sequel;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.eoc.BinaryExpr;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.DoExpr;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.FunExpr;
import org.eoc.lang.eoc.IfExpr;
import org.eoc.lang.eoc.IntLiteral;
import org.eoc.lang.eoc.ListLiteral;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.ObjectExpr;
import org.eoc.lang.eoc.ReturnExpr;
import org.eoc.lang.eoc.StringLiteral;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.eoc.TypeExpr;
import org.eoc.lang.eoc.UnaryExpr;
import org.eoc.lang.eoc.ValDecl;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.Nodes;

/** Elaborates expressions to the core. It hands each construct to the class that knows it. */
final class Expressions {
    private final Elaborator file;
    private final Calls calls;
    private final Conditionals conditionals;
    private final Operators operators;
    private final Handlers handlers;
    private final ListLiterals lists;
    private final Map<Type, Set<String>> resultsLeftOut = new IdentityHashMap<>();

    Expressions(Elaborator file) {
        this.file = file;
        this.calls = new Calls(file);
        this.conditionals = new Conditionals(file);
        this.operators = new Operators(file, calls, conditionals);
        this.handlers = new Handlers(file);
        this.lists = new ListLiterals(file);
    }

    /** For each object as its own receiver sees it, the methods that it cannot call because their result is unknown. */
    Map<Type, Set<String>> resultsLeftOut() {
        return resultsLeftOut;
    }

    Typed infer(Expr node) {
        return draft(node, Expected.NOTHING).close();
    }

    /** Elaborates the expression and reports it unless it has the required type. */
    Typed check(Expr node, Type required) {
        Typed typed = draft(node, Expected.required(required)).close();
        return file.mismatches().check(node, typed.type(), required) ? typed : typed.withType(InvalidType.INSTANCE);
    }

    /** The expression at its written type, or at its own if none is written. The owner stands in for a missing one. */
    Typed ascribed(Expr node, TypeExpr written, EObject owner) {
        Type type = written == null ? null : file.annotations().type(written);
        Typed typed = node == null ? Typed.invalid(file.span(owner)) : type == null ? infer(node) : check(node, type);
        return type == null ? typed : typed.withType(type);
    }

    /** The node is null where a syntax error left it out. */
    Draft draft(Expr node, Expected expected) {
        if (node == null) {
            return Draft.done(Typed.invalid(file.resource().source().span(0, 0)));
        }
        Cancellation.check();
        expected.informative().ifPresent(type -> file.table().putExpected(node, type));
        return construct(node, expected).map(typed -> {
            file.table().put(node, typed.type(), typed.effect());
            return typed;
        });
    }

    private Draft construct(Expr node, Expected expected) {
        if (node instanceof ObjectExpr object) {
            return nameOrObject(object, expected);
        } else if (node instanceof CallExpr call) {
            return calls.written(call, expected);
        } else if (node instanceof BinaryExpr binary) {
            return operators.binary(binary, expected);
        } else if (node instanceof UnaryExpr unary) {
            return operators.unary(unary, expected);
        } else if (node instanceof DoExpr sequence) {
            return sequence(sequence, expected, file.span(node));
        } else if (node instanceof ReturnExpr result) {
            return draft(result.getValue(), expected).map(value -> returned(value, file.span(node)));
        } else if (node instanceof IfExpr conditional) {
            return conditionals.written(conditional, expected);
        } else if (node instanceof TryExpr attempt) {
            return handlers.attempt(attempt, expected);
        } else if (node instanceof FunExpr function) {
            return new ObjectLiteral(file, function, expected).draft();
        } else if (node instanceof ListLiteral list) {
            return lists.draft(list, expected);
        }
        return Draft.done(literal(node, file.span(node)));
    }

    private Typed literal(Expr node, Span span) {
        if (node instanceof IntLiteral number && number.getValue() != null) {
            return new Typed(
                    new IntValue(new BigInteger(number.getValue())),
                    file.prelude().intType(),
                    Raised.NOTHING,
                    span);
        }
        if (node instanceof StringLiteral string && string.getValue() != null) {
            return new Typed(new StringValue(string.getValue()), file.prelude().stringType(), Raised.NOTHING, span);
        }
        return Typed.invalid(span);
    }

    private Draft nameOrObject(ObjectExpr node, Expected expected) {
        Nominal name = Nodes.bareName(node).orElse(null);
        Named target = References.peek(name).orElse(null);
        if (!Nodes.isValue(target)) {
            return new ObjectLiteral(file, node, expected).draft();
        }
        file.references().resolve(name);
        Span span = file.span(node);
        if (!name.getTypeArgs().isEmpty()) {
            String text = Nodes.nameUsedBy(name);
            file.report(
                    Code.ARITY,
                    span,
                    "`" + text + "` is a value and takes no type arguments; a call has them after the method, as in `"
                            + text + ".apply[T](…)`");
            return Draft.done(Typed.invalid(span));
        }
        return Draft.done(
                target instanceof ValDecl val
                        ? file.owning(val).abbreviations().use(val, span)
                        : file.locals().use(target, span));
    }

    private Draft sequence(DoExpr node, Expected expected, Span span) {
        Typed first = ascribed(
                node.getFirst(),
                node.getBinder() == null ? null : node.getBinder().getType(),
                node);
        Variable variable = file.locals().bind(node.getBinder(), first.type());
        return draft(node.getRest(), expected)
                .map(rest -> new Typed(
                        new Do(first.computation(), new Sequel(variable, first.type(), rest.computation()), span),
                        rest.type(),
                        first.raised().then(rest.raised()),
                        span));
    }

    /** The core returns only values, so {@code return} before a computation adds nothing. */
    private static Typed returned(Typed operand, Span span) {
        return operand.term() instanceof Value value
                ? new Typed(new Return(value, span), operand.type(), operand.raised(), span)
                : operand;
    }
}
