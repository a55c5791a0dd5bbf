package org.eoc.lang.elaboration.expressions;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.declarations.Annotations;
import org.eoc.lang.elaboration.facts.CallSite;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.elaboration.facts.Typed;
import org.eoc.lang.elaboration.inference.Arms;
import org.eoc.lang.elaboration.inference.Draft;
import org.eoc.lang.elaboration.inference.Expected;
import org.eoc.lang.elaboration.inference.Inference;
import org.eoc.lang.elaboration.inference.Joins;
import org.eoc.lang.elaboration.inference.Sorts;
import org.eoc.lang.elaboration.sugar.CoreBuilder;
import org.eoc.lang.eoc.BinaryExpr;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.CaseDecl;
import org.eoc.lang.eoc.DataDecl;
import org.eoc.lang.eoc.DecimalLiteral;
import org.eoc.lang.eoc.DoExpr;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.IfExpr;
import org.eoc.lang.eoc.IntLiteral;
import org.eoc.lang.eoc.ListLiteral;
import org.eoc.lang.eoc.MatchExpr;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.ReturnExpr;
import org.eoc.lang.eoc.StringLiteral;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.eoc.TupleExpr;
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
    private final Matches matches;
    private final Retries retries;

    /** {@code vals} elaborates a use of a {@code val} of any file. */
    Expressions(FileContext file, Annotations annotations, Locals locals, BiFunction<ValDecl, Place, Typed> vals) {
        this.file = file;
        this.annotations = annotations;
        this.locals = locals;
        this.vals = vals;
        this.core = new CoreBuilder(file);
        this.retries = new Retries(file, annotations);
        this.calls = new Calls(file, annotations, locals, retries, this);
        this.matches = new Matches(file, annotations, locals, this);
        this.operators = new Operators(file, this, calls, retries, core);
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
        if (written == null) {
            return node == null ? Typed.invalid(file.place(owner)) : infer(node);
        }
        Annotations.Partial<Type> partial = annotations.partial(() -> annotations.type(written));
        if (node == null) {
            return Typed.invalid(file.place(owner))
                    .withType(partial.unknowns().isEmpty() ? partial.pattern() : InvalidType.INSTANCE);
        }
        if (partial.unknowns().isEmpty()) {
            return check(node, partial.pattern()).withType(partial.pattern());
        }
        Inference inference = new Inference(file, partial.unknowns());
        Typed typed = draft(node, inference.expectation(partial.pattern())).close();
        inference.below(typed.type(), partial.pattern());
        List<Type> solutions = inference.solve(file.place(node), Variable.WILDCARD);
        Type type = partial.pattern().substitute(TypeSubstitution.of(partial.unknowns(), solutions));
        return typed.withType(
                file.conforms(node, typed.type(), type)
                                && new Sorts(file).admit(partial.unknowns(), solutions, file.place(node))
                        ? type
                        : InvalidType.INSTANCE);
    }

    /** An {@code Int} as a {@code Rational}, where that is the type. */
    Typed converted(Expr node, Typed typed, Type type) {
        Typed converted = core.converted(typed, type);
        if (converted != typed
                && node instanceof BinaryExpr division
                && division.getOp().equals("/")) {
            file.note(node, Finding.Gap.ROUNDED);
        }
        return converted;
    }

    /** The join of some arms; but {@code Rational} where they are that and {@code Int}. */
    Type numeric(Type join, List<Draft> arms) {
        if (!ObjectType.OBJECT.equals(join)) {
            return join;
        }
        List<Type> others = arms.stream()
                .map(arm -> arm.close().type())
                .filter(type -> !Prelude.is(type, "Int"))
                .toList();
        return !others.isEmpty() && others.stream().allMatch(type -> Prelude.is(type, "Rational"))
                ? file.prelude().type("Rational")
                : join;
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
            return converted(node, typed, expected.type());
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
            case EocPackage.MATCH_EXPR -> matches.draft((MatchExpr) node, expected);
            case EocPackage.TUPLE_EXPR -> tuple((TupleExpr) node, expected);
            case EocPackage.HOLE -> hole(node, expected);
            case EocPackage.INT_LITERAL, EocPackage.DECIMAL_LITERAL, EocPackage.STRING_LITERAL, EocPackage.EXPR ->
                Draft.done(literal(node));
            default -> throw Nodes.unknownKind(node);
        };
    }

    /** A syntax error may leave a literal with no value, or an expression of no kind. */
    private Typed literal(Expr node) {
        Place place = file.place(node);
        if (node instanceof IntLiteral number && number.getValue() != null) {
            return core.integer(new BigInteger(number.getValue()), place);
        }
        if (node instanceof DecimalLiteral decimal && decimal.getValue() != null) {
            BigDecimal exact = new BigDecimal(decimal.getValue());
            BigFraction fraction = BigFraction.of(exact.unscaledValue(), BigInteger.TEN.pow(exact.scale()));
            return core.rational(core.integer(fraction.getNumerator(), place), fraction.getDenominator(), place);
        }
        if (node instanceof StringLiteral string && string.getValue() != null) {
            return Typed.of(new StringValue(string.getValue()), file.prelude().stringType(), place);
        }
        return Typed.invalid(place);
    }

    private Draft tuple(TupleExpr node, Expected expected) {
        Place place = file.place(node);
        if (node.getItems().isEmpty()) {
            return Draft.done(unit(place));
        }
        List<Operand> items = Mapping.of(node.getItems(), calls::operand);
        CallSite site = new CallSite(node, ObjectType.APPLY, "", place, List.of(), items.size(), "");
        return file.prelude()
                .tuple(items.size())
                .flatMap(DataType::caseOf)
                .map(made -> calls.invoke(site, new Callee.OfCase(made), items, expected))
                .orElseGet(() -> calls.invalid(site, items));
    }

    private Typed unit(Place place) {
        return Typed.of(file.prelude().unit(), file.prelude().type("Unit"), place);
    }

    /** It takes the type that is expected, so that all around it is checked as usual. */
    private Draft hole(Expr node, Expected expected) {
        return Draft.of(!Expected.isKnown(expected.type()), () -> Expected.HOLE, late -> {
            Type wanted = late.type() == Expected.HOLE ? expected.type() : late.type();
            file.note(
                    node,
                    new Finding.Unfilled(
                            Optional.of(wanted).filter(type -> type != Expected.HOLE && type != InvalidType.INSTANCE)));
            Type type = file.trial().isPresent() ? InvalidType.INSTANCE : wanted;
            return Typed.invalid(file.place(node))
                    .withType(Expected.isKnown(type) && !ObjectType.OBJECT.equals(type) ? type : InvalidType.INSTANCE);
        });
    }

    private Draft object(EObject node, Expected expected) {
        return ObjectLiteral.draft(new ObjectLiteral.Parts(file, annotations, locals, retries, this), node, expected);
    }

    private Draft nameOrObject(Expr node, Expected expected) {
        Nominal name = Nodes.bareName(node).orElse(null);
        Named target = Nodes.targetOf(name).map(locals::meaning).orElse(null);
        if (calls.isFunctionName(node)) {
            return Draft.done(new FunctionValues(file, annotations, calls, core).of(node, name, expected));
        }
        if (target instanceof CaseDecl
                || target instanceof DataDecl data && data.getCases().isEmpty()) {
            return calls.named(
                    new CallSite(
                            node, ObjectType.APPLY, Nodes.nameOf(target), file.place(node), name.getTypeArgs(), 0, ""),
                    target,
                    List.of(),
                    expected);
        }
        if (!Nodes.isValue(target)) {
            return object(node, expected);
        }
        Place place = file.place(node);
        if (!name.getTypeArgs().isEmpty()) {
            file.note(name, Finding.Gap.APPLIED_VALUE);
            return Draft.done(Typed.invalid(place));
        }
        return Draft.done(target instanceof ValDecl val ? vals.apply(val, place) : locals.use(target, place));
    }

    private Draft sequence(DoExpr node, Expected expected) {
        Binder binder = node.getBinder();
        Typed first = node.getFunction() != null
                ? object(node.getFunction(), Expected.NOTHING).close()
                : ascribed(node.getFirst(), binder == null ? null : binder.getType(), node);
        Variable variable = locals.bind(node.getFunction() != null ? node.getFunction() : binder, first.type());
        return draft(node.getRest(), expected)
                .map(rest -> core.sequence(variable, first, locals.opened(List.of(variable), rest), file.place(node)));
    }

    private Draft returned(ReturnExpr node, Expected expected) {
        return draft(node.getValue(), expected).map(value -> core.returned(value, file.place(node)));
    }

    private Draft conditional(IfExpr node, Expected expected) {
        Typed condition = check(node.getCondition(), file.prelude().boolType());
        Draft yes = draft(node.getThenExpr(), expected);
        Draft no =
                node.getElseExpr() == null ? Draft.done(unit(file.place(node))) : draft(node.getElseExpr(), expected);
        Arms arms = new Arms(new Joins(file), List.of(yes, no), expected, UnaryOperator.identity());
        return Draft.of(arms.isOpen(), arms::outline, late -> {
            Type type = numeric(arms.close(late), List.of(yes, no));
            return core.conditional(
                    condition,
                    converted(node.getThenExpr(), yes.close(), type),
                    converted(node.getElseExpr(), no.close(), type),
                    type,
                    file.place(node));
        });
    }
}
