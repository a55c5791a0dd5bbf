package org.eoc.lang.fast.lowering;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.Term;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Block;
import org.eoc.lang.fast.ir.Op;
import org.eoc.lang.fast.ir.Primitive;
import org.eoc.lang.fast.ir.Repr;
import org.eoc.lang.fast.ir.Selector;
import org.eoc.lang.fast.ir.Shape;
import org.eoc.lang.reduction.Primitives;
import org.eoc.lang.reduction.Refutation;
import org.eoc.lang.reduction.Structure;
import org.eoc.lang.source.Span;

/** The prelude's methods that have no body. */
final class PrimitiveLowering {
    private final Scope scope;
    private final Lowering program;
    private final MethodDeclaration method;
    private final Atom self;
    private final List<Atom> arguments;

    PrimitiveLowering(Scope scope, MethodDeclaration method, Operands operands) {
        this.scope = scope;
        this.program = scope.program();
        this.method = method;
        this.self = operands.receiver();
        this.arguments = operands.arguments();
    }

    Op lower(Block block) {
        return switch (method.owner().name()) {
            case "Int" -> ofInt(block);
            case "String" -> ofString();
            case "Text" -> textOf(arguments.get(0));
            case "_Ints" -> new Op.Apply(method.name().equals("gcd") ? Primitive.GCD : Primitive.QUOTIENT, arguments);
            case "_Strings" -> ofStrings();
            case Refutation.OWNER -> reasonFor(block);
            default -> ofStructure(block);
        };
    }

    /** What a run of the primitive may make or call, which stands in no term. */
    static List<Term> needsOf(MethodDeclaration method, Prelude prelude) {
        if (method.owner().name().equals(Refutation.OWNER)) {
            return Mapping.of(
                    List.of(true, false), isRefuted -> Refutation.reason(isRefuted, List.of(), prelude, method.span()));
        }
        List<Structure> kinds = method.owner().name().equals(DataType.STRUCTURE) ? kindsFor(method) : List.of();
        return method.name().equals("split")
                ? List.of(oneString(prelude, method.span()))
                : Mapping.of(kinds, kind -> forKind(kind, method, List.of(), prelude));
    }

    private static List<Structure> kindsFor(MethodDeclaration method) {
        return method.name().equals("compare")
                ? Structure.COMPARED
                : method.name().equals("write") ? Structure.WRITTEN : List.of();
    }

    private static Value oneString(Prelude prelude, Span span) {
        return prelude.cons(
                prelude.stringType(), new StringValue(""), prelude.object("Nil", prelude.stringType()), span);
    }

    /** Those methods are pure and make no object at their type arguments, so any will do. */
    private static Call forKind(Structure kind, MethodDeclaration method, List<Value> values, Prelude prelude) {
        String name = kind.method(method.name());
        int generic = method.owner().methods().get(name).typeParameters().size();
        return new Call(
                prelude.object(DataType.STRUCTURE),
                name,
                Collections.nCopies(generic, ObjectType.OBJECT),
                values,
                method.span());
    }

    private Op reasonFor(Block block) {
        List<Value> values = List.of(named(arguments.get(0), block));
        Function<Boolean, Op> step = isRefuted -> Block.of(inner -> scope.computation(
                Refutation.reason(isRefuted, values, program.prelude(), method.span()), Repr.REF, inner));
        Atom type = scope.type(Refutation.type(program.prelude()).asType(), block);
        return new Op.Branch(
                new Op.Apply(Primitive.CATCHES, arguments.get(0), type, new Atom.Datum(method.span())),
                step.apply(true),
                step.apply(false));
    }

    private Op ofStrings() {
        if (method.name().equals("split")) {
            Shape cons = ((Atom.ClosedObject) program.constant(oneString(program.prelude(), method.span()))).shape();
            Atom nil = program.constant(
                    program.prelude().object("Nil", program.prelude().stringType()));
            return new Op.Apply(
                    Primitive.SPLIT, arguments.get(0), arguments.get(1), nil, new Atom.Datum(cons.layout()));
        }
        return method.name().equals("indexOf")
                ? new Op.Apply(Primitive.INDEX_OF, arguments)
                : new Op.Apply(Primitive.CHANGED, new Atom.Datum(method.name()), arguments.get(0));
    }

    private Op ofStructure(Block block) {
        if (method.name().equals("name")) {
            return new Op.Apply(Primitive.NAME, arguments);
        }
        boolean compares = method.name().equals("compare");
        Atom kind = block.let(
                Repr.INT,
                compares
                        ? new Op.Apply(Primitive.SHARED_KIND, arguments)
                        : new Op.Apply(Primitive.WRITTEN_KIND, arguments.get(0)));
        List<Value> values = Mapping.of(arguments, argument -> named(argument, block));
        Function<Structure, Op> step = each ->
                Block.of(inner -> scope.computation(forKind(each, method, values, program.prelude()), Repr.REF, inner));
        Op rest = step.apply(Structure.CASE);
        for (Structure each :
                Iterables.filter(kindsFor(method), found -> found != Structure.CASE && found != Structure.OTHER)) {
            rest = new Op.Branch(is(kind, each), step.apply(each), rest);
        }
        return new Op.Branch(
                is(kind, Structure.OTHER),
                compares ? new Op.Apply(Primitive.ORDER, arguments) : step.apply(Structure.OTHER),
                rest);
    }

    private static Op is(Atom kind, Structure wanted) {
        return new Op.Apply(Primitive.INT_EQUAL, kind, new Atom.Number(wanted.ordinal()));
    }

    /** A variable for the atom, so that a term can use it. */
    private Variable named(Atom atom, Block block) {
        Variable variable = Variable.temporary();
        program.types().declare(variable, ObjectType.OBJECT);
        scope.bind(variable, atom, block);
        return variable;
    }

    private Op ofInt(Block block) {
        return switch (method.name()) {
            case "plus" -> arithmetic(Primitive.PLUS, Primitive.PLUS_LITERAL);
            case "minus" -> arithmetic(Primitive.MINUS, Primitive.MINUS_LITERAL);
            case "times" -> arithmetic(Primitive.TIMES, Primitive.TIMES_LITERAL);
            case "min" -> apply(Primitive.MIN);
            case "max" -> apply(Primitive.MAX);
            case "negate" -> apply(Primitive.NEGATE);
            case "abs" -> apply(Primitive.ABS);
            case "toNat" -> toNat(self, block);
            case "div", "mod" ->
                new Op.Branch(
                        new Op.Apply(Primitive.INT_EQUAL, arguments.get(0), new Atom.Number(0)),
                        failure(),
                        apply(method.name().equals("div") ? Primitive.DIV : Primitive.MOD));
            default -> comparison(Primitive.INT_EQUAL, Primitive.INT_LESS);
        };
    }

    private Op arithmetic(Primitive general, Primitive byLiteral) {
        return apply(arguments.get(0) instanceof Atom.Number literal && literal.value() > 0 ? byLiteral : general);
    }

    private Op ofString() {
        return switch (method.name()) {
            case "plus" -> apply(Primitive.CONCAT);
            case "length" -> apply(Primitive.LENGTH);
            case "slice" -> apply(Primitive.SLICE);
            case "toInt" -> new Op.Branch(apply(Primitive.SPELLS_INT), apply(Primitive.PARSE), failure());
            case "toNat" ->
                new Op.Branch(
                        apply(Primitive.SPELLS_NAT),
                        Block.of(block -> toNat(block.let(Repr.INT, apply(Primitive.PARSE)), block)),
                        failure());
            default -> comparison(Primitive.STRING_EQUAL, Primitive.STRING_LESS);
        };
    }

    private Op comparison(Primitive equal, Primitive less) {
        Op yes = new Op.Move(program.constant(program.prelude().bool(true)));
        Op no = new Op.Move(program.constant(program.prelude().bool(false)));
        Op greater = new Op.Apply(less, arguments.get(0), self);
        return switch (method.name()) {
            case "equals" -> new Op.Branch(apply(equal), yes, no);
            case "lessThan" -> new Op.Branch(apply(less), yes, no);
            case "atLeast" -> new Op.Branch(apply(less), no, yes);
            case "greaterThan" -> new Op.Branch(greater, yes, no);
            case "atMost" -> new Op.Branch(greater, no, yes);
            default -> throw new IllegalStateException("the prelude has a primitive with no meaning: " + method);
        };
    }

    private Op toNat(Atom number, Block block) {
        Atom.ClosedObject one =
                (Atom.ClosedObject) scope.value(program.prelude().nat(BigInteger.ONE, method.span()), block);
        return new Op.Apply(
                Primitive.TO_NAT,
                number,
                one.parts().get(0),
                new Atom.Datum(one.shape().layout()));
    }

    private Op textOf(Atom value) {
        if (value.repr() == Repr.INT) {
            return new Op.Apply(Primitive.INT_TEXT, value);
        }
        Selector show = program.members().selector("show", new Operands(value, List.of(), List.of()), Repr.REF);
        return new Op.Branch(
                new Op.Apply(Primitive.HAS_SHOW, value),
                new Op.Send(show, List.of(value, scope.evidence())),
                withoutShow(value));
    }

    private Op withoutShow(Atom value) {
        Op source = new Op.Apply(Primitive.SOURCE, value);
        if (!program.reachability().makesCases()) {
            return source;
        }
        return Block.of(block -> new Op.Branch(
                is(block.let(Repr.INT, new Op.Apply(Primitive.WRITTEN_KIND, value)), Structure.CASE),
                Block.of(inner -> scope.computation(
                        Structure.text(named(value, inner), program.prelude(), method.span()), Repr.REF, inner)),
                source));
    }

    private Op failure() {
        return Block.of(block -> scope.computation(
                Primitives.failure(method.name(), program.prelude(), method.span()), Repr.REF, block));
    }

    private Op apply(Primitive primitive) {
        return new Op.Apply(primitive, Lists.asList(self, arguments.toArray(Atom[]::new)));
    }
}
