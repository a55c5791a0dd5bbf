package org.eoc.lang.fast.lowering;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.List;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.Variable;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Block;
import org.eoc.lang.fast.ir.Op;
import org.eoc.lang.fast.ir.Primitive;
import org.eoc.lang.fast.ir.Repr;
import org.eoc.lang.reduction.Primitives;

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
            default -> textOf(arguments.get(0));
        };
    }

    private Op ofInt(Block block) {
        return switch (method.name()) {
            case "plus" -> apply(Primitive.PLUS);
            case "minus" -> apply(Primitive.MINUS);
            case "times" -> apply(Primitive.TIMES);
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
        Call show = new Call(Variable.wildcard(), "show", List.of(), List.of(), method.span());
        return new Op.Branch(
                new Op.Apply(Primitive.HAS_SHOW, value),
                new Op.Send(program.members().selector(show), List.of(value, scope.evidence())),
                new Op.Apply(Primitive.SOURCE, value));
    }

    private Op failure() {
        return Block.of(block -> scope.computation(
                Primitives.failure(method.name(), program.prelude(), method.span()), Repr.REF, block));
    }

    private Op apply(Primitive primitive) {
        return new Op.Apply(primitive, Lists.asList(self, arguments.toArray(Atom[]::new)));
    }
}
