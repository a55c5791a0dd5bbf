package org.eoc.lang.elaboration.expressions;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.declarations.Annotations;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.elaboration.facts.Typed;
import org.eoc.lang.elaboration.inference.Arms;
import org.eoc.lang.elaboration.inference.Draft;
import org.eoc.lang.elaboration.inference.Expected;
import org.eoc.lang.elaboration.inference.Joins;
import org.eoc.lang.elaboration.sugar.CoreBuilder;
import org.eoc.lang.eoc.BinaryExpr;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.DoExpr;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.IfExpr;
import org.eoc.lang.eoc.IntLiteral;
import org.eoc.lang.eoc.ListLiteral;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.ReturnExpr;
import org.eoc.lang.eoc.StringLiteral;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.eoc.TypeExpr;
import org.eoc.lang.eoc.UnaryExpr;
import org.eoc.lang.eoc.ValDecl;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.syntax.Nodes;

/** Elaborates expressions to the core. It hands each larger construct to the class that knows it. */
final class Expressions {
    private final FileContext file;
    private final Annotations annotations;
    private final Locals locals;
    private final BiFunction<ValDecl, Place, Typed> vals;
    private final CoreBuilder core;
    private final Calls calls;
    private final Operators operators;
    private final Handlers handlers;
    private final ListLiterals lists;

    /** {@code vals} elaborates a use of a {@code val} of any file. */
    Expressions(FileContext file, Annotations annotations, Locals locals, BiFunction<ValDecl, Place, Typed> vals) {
        this.file = file;
        this.annotations = annotations;
        this.locals = locals;
        this.vals = vals;
        this.core = new CoreBuilder(file);
        this.calls = new Calls(file, annotations, locals, this);
        this.operators = new Operators(file, this, calls, core);
        this.handlers = new Handlers(file, annotations, locals, this);
        this.lists = new ListLiterals(file, this, core);
    }

    Typed infer(Expr node) {
        return draft(node, Expected.NOTHING).close();
    }

    /** The expression, which gets the invalid type unless it has the required one. */
    Typed check(Expr node, Type required) {
        Typed typed = draft(node, Expected.required(required)).close();
        return file.conforms(node, typed.type(), required) ? typed : typed.withType(InvalidType.INSTANCE);
    }

    /** The expression at its written type, or at its own if none is written. The owner stands in for a missing one. */
    Typed ascribed(Expr node, TypeExpr written, EObject owner) {
        Type type = written == null ? null : annotations.type(written);
        Typed typed = node == null ? Typed.invalid(file.place(owner)) : type == null ? infer(node) : check(node, type);
        return type == null ? typed : typed.withType(type);
    }

    /** The node is null where a syntax error left it out. */
    Draft draft(Expr node, Expected expected) {
        if (node == null) {
            return Draft.done(Typed.invalid(new Place(
                    file.resource().program(), file.resource().source().span(0, 0))));
        }
        Cancellation.check();
        expected.informative().ifPresent(type -> file.table().putExpected(node, type));
        return construct(node, expected).map(typed -> {
            file.table().put(node, typed.type(), typed.effect());
            return typed;
        });
    }

    private Draft construct(Expr node, Expected expected) {
        return switch (node.eClass().getClassifierID()) {
            case EocPackage.OBJECT_EXPR, EocPackage.FUN_EXPR -> nameOrObject(node, expected);
            case EocPackage.CALL_EXPR -> calls.written((CallExpr) node, expected);
            case EocPackage.BINARY_EXPR -> operators.binary((BinaryExpr) node, expected);
            case EocPackage.UNARY_EXPR -> operators.unary((UnaryExpr) node, expected);
            case EocPackage.DO_EXPR -> sequence((DoExpr) node, expected);
            case EocPackage.RETURN_EXPR -> returned((ReturnExpr) node, expected);
            case EocPackage.IF_EXPR -> conditional((IfExpr) node, expected);
            case EocPackage.TRY_EXPR -> handlers.attempt((TryExpr) node, expected);
            case EocPackage.LIST_LITERAL -> lists.draft((ListLiteral) node, expected);
            case EocPackage.INT_LITERAL, EocPackage.STRING_LITERAL, EocPackage.EXPR -> Draft.done(literal(node));
            default -> throw Nodes.unknownKind(node);
        };
    }

    /** A syntax error may leave a literal with no value, or an expression of no kind. */
    private Typed literal(Expr node) {
        Place place = file.place(node);
        if (node instanceof IntLiteral number && number.getValue() != null) {
            return Typed.of(
                    new IntValue(new BigInteger(number.getValue())),
                    file.prelude().intType(),
                    place);
        }
        if (node instanceof StringLiteral string && string.getValue() != null) {
            return Typed.of(new StringValue(string.getValue()), file.prelude().stringType(), place);
        }
        return Typed.invalid(place);
    }

    private Draft nameOrObject(Expr node, Expected expected) {
        Nominal name = Nodes.bareName(node).orElse(null);
        Named target = Nodes.targetOf(name).orElse(null);
        if (!Nodes.isValue(target)) {
            return new ObjectLiteral(file, annotations, locals, node, expected).draft(this);
        }
        Place place = file.place(node);
        if (!name.getTypeArgs().isEmpty()) {
            file.note(name, Finding.Gap.APPLIED_VALUE);
            return Draft.done(Typed.invalid(place));
        }
        return Draft.done(target instanceof ValDecl val ? vals.apply(val, place) : locals.use(target, place));
    }

    private Draft sequence(DoExpr node, Expected expected) {
        Typed first = ascribed(
                node.getFirst(),
                node.getBinder() == null ? null : node.getBinder().getType(),
                node);
        Variable variable = locals.bind(node.getBinder(), first.type());
        return draft(node.getRest(), expected).map(rest -> core.sequence(variable, first, rest, file.place(node)));
    }

    private Draft returned(ReturnExpr node, Expected expected) {
        return draft(node.getValue(), expected).map(value -> core.returned(value, file.place(node)));
    }

    private Draft conditional(IfExpr node, Expected expected) {
        Typed condition = check(node.getCondition(), file.prelude().boolType());
        Draft yes = draft(node.getThenExpr(), expected);
        Draft no = draft(node.getElseExpr(), expected);
        Arms arms = new Arms(new Joins(file), List.of(yes, no), expected, UnaryOperator.identity());
        return Draft.of(arms.isOpen(), late -> {
            Type type = arms.close(late);
            return core.conditional(condition, yes.close(), no.close(), type, file.place(node));
        });
    }
}
