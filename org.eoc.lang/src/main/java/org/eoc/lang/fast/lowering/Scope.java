package org.eoc.lang.fast.lowering;

import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.LiteralDivision;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.Name;
import org.eoc.lang.core.NamedComputation;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.Try;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Block;
import org.eoc.lang.fast.ir.Op;
import org.eoc.lang.fast.ir.Primitive;
import org.eoc.lang.fast.ir.Repr;
import org.eoc.lang.fast.ir.Shape;
import org.eoc.lang.fast.runtime.Ints;
import org.eoc.lang.fast.runtime.SmallInt;
import org.eoc.lang.fast.runtime.TypeValue;
import org.eoc.lang.source.Span;

/** The atoms that stand for the names of one method's body, and for its handlers. */
final class Scope {
    private final Lowering program;
    private final Atom evidence;
    private final Map<Name, Atom> atoms = new HashMap<>();
    private final Map<Variable, Visitors.Inlined> inlined = new HashMap<>();
    private final Map<Variable, MethodDefinition> joinPoints = new HashMap<>();
    private Span site;

    Scope(Lowering program, Atom evidence) {
        this.program = program;
        this.evidence = evidence;
    }

    Lowering program() {
        return program;
    }

    Atom evidence() {
        return evidence;
    }

    /** For the body of a method that is inlined at the span: messages name that place. */
    Scope inlinedAt(Span call) {
        Scope inner = new Scope(program, evidence);
        inner.site = siteOf(call);
        return inner;
    }

    Span siteOf(Span own) {
        return site == null ? own : site;
    }

    void bind(Name name, Atom atom, Block block) {
        atoms.put(name, block.let(program.types().reprOf(name), new Op.Move(atom)));
    }

    /** Binds each name to the next of the atoms. */
    void bind(List<? extends Name> names, Iterator<? extends Atom> supplied, Block block) {
        names.forEach(name -> bind(name, supplied.next(), block));
    }

    void bindCaptured(Shape shape, Atom instance, Block block) {
        bindCaptured(shape, shape.captured(), instance, block);
    }

    /** Binds those of the names that the shape captures. */
    void bindCaptured(Shape shape, Collection<Name> names, Atom instance, Block block) {
        for (Name name : names) {
            int place = shape.captured().indexOf(name);
            if (place >= 0) {
                atoms.put(name, block.let(shape.parts().get(place), new Op.Part(instance, shape, place)));
            }
        }
    }

    Atom atomOf(Name name) {
        return Objects.requireNonNull(atoms.get(name), name::name);
    }

    Map<Variable, Visitors.Inlined> inlined() {
        return inlined;
    }

    Map<Variable, MethodDefinition> joinPoints() {
        return joinPoints;
    }

    Atom value(Value abbreviated, Block block) {
        Value value = abbreviated.unfolded();
        if (value instanceof Variable variable) {
            return atomOf(variable);
        }
        if (value instanceof IntValue number) {
            Object boxed = Ints.box(number.value());
            return boxed instanceof SmallInt small ? new Atom.Number(small.value()) : new Atom.Datum(boxed);
        }
        return value instanceof StringValue string
                ? new Atom.Datum(string.value())
                : object((ObjectValue) value, block);
    }

    private Atom object(ObjectValue object, Block block) {
        Atom known = program.closedObjects().get(object);
        if (known != null) {
            return known;
        }
        Shapes.Literal literal = program.shapes().of(object);
        program.members().instantiate(literal.shape());
        List<Atom> parts = literal.shape().captured().stream()
                .map(name ->
                        literal.held().containsKey(name) ? value(literal.held().get(name), block) : atomOf(name))
                .toList();
        if (parts.stream().anyMatch(Atom.Local.class::isInstance)) {
            return block.let(new Op.New(literal.shape(), parts));
        }
        Atom closed =
                parts.isEmpty() ? program.onlyInstance(literal.shape()) : new Atom.ClosedObject(literal.shape(), parts);
        if (program.freeNames().of(object).isEmpty()) {
            program.closedObjects().put(object, closed);
        }
        return closed;
    }

    Atom type(Type type, Block block) {
        if (type instanceof TypeVariable variable) {
            return atomOf(variable);
        }
        List<TypeVariable> variables = List.copyOf(type.freeVariables());
        if (variables.isEmpty()) {
            return new Atom.Datum(TypeValue.constant(type));
        }
        Atom arguments =
                block.let(new Op.Pack(variables.stream().map(this::atomOf).toList()));
        return block.let(
                new Op.Apply(Primitive.TYPE, new Atom.Datum(new TypeValue.Template(type, variables)), arguments));
    }

    /** The result is best had in the wanted representation, but may come in either. */
    Op computation(Computation term, Repr wanted, Block block) {
        if (term instanceof Do sequence) {
            Variable variable = sequence.sequel().variable();
            Repr repr = program.types().reprOf(sequence.sequel().type());
            bind(variable, block.let(repr, computation(sequence.first(), repr, block)), block);
            program.joinPoints().note(sequence, this);
            return computation(sequence.sequel().body(), wanted, block);
        }
        if (term instanceof Call call) {
            return new CallLowering(this, call, wanted).lower(block);
        }
        if (term instanceof Try attempt) {
            return new TryLowering(program, attempt).lower(this);
        }
        if (term instanceof LiteralDivision division) {
            return new Op.Apply(
                    division.isRemainder() ? Primitive.MOD_LITERAL : Primitive.DIV_LITERAL,
                    value(division.dividend(), block),
                    value(new IntValue(division.divisor()), block));
        }
        return term instanceof Return result
                ? new Op.Move(value(result.value(), block))
                : program.val((NamedComputation) term, evidence);
    }
}
