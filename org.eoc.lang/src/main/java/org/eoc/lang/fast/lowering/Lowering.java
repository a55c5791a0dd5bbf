package org.eoc.lang.fast.lowering;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.FreeNames;
import org.eoc.lang.core.NamedComputation;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Block;
import org.eoc.lang.fast.ir.Lowered;
import org.eoc.lang.fast.ir.Op;
import org.eoc.lang.fast.ir.Primitive;
import org.eoc.lang.fast.ir.Repr;
import org.eoc.lang.fast.ir.Routine;
import org.eoc.lang.fast.ir.Shape;
import org.eoc.lang.fast.ir.Unit;
import org.eoc.lang.fast.runtime.Memo;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.reduction.Primitives;
import org.eoc.lang.reduction.Structure;
import org.eoc.lang.source.Span;

/** The second pass: from the core to the intermediate language, for what a run can reach. */
public final class Lowering {
    private final Prelude prelude;
    private final Unit unit = new Unit();
    private final FreeNames freeNames = new FreeNames();
    private final StaticTypes types;
    private final Shapes shapes;
    private final Reachability reachability;
    private final Members members = new Members(this);
    private final JoinPoints joinPoints = new JoinPoints(this);
    private final MagicLowering magic;
    private final Map<ObjectValue, Atom> closedObjects = new IdentityHashMap<>();
    private final Map<Shape, Atom> onlyInstances = new HashMap<>();
    private final Map<Computation, Routine> vals = new IdentityHashMap<>();
    private final Deque<Runnable> waiting = new ArrayDeque<>();

    private Lowering(Prelude prelude, MonadStack monad) {
        this.prelude = prelude;
        this.types = new StaticTypes(prelude);
        this.shapes = new Shapes(unit, types, freeNames);
        this.reachability = new Reachability(prelude, types, shapes);
        this.magic = new MagicLowering(this, monad);
    }

    public static Lowered lower(Computation main, Prelude prelude, MonadStack monad) {
        return new Lowering(prelude, monad).lower(main, monad);
    }

    private Lowered lower(Computation main, MonadStack monad) {
        Span span = main.span();
        Variable shown = Variable.temporary();
        types.declare(shown, ObjectType.OBJECT);
        Call show = new Call(prelude.object("Text"), "of", List.of(), List.of(shown), span);
        ObjectValue noLine = prelude.object("None", prelude.stringType());
        ObjectValue someLine = prelude.some(prelude.stringType(), new StringValue(""), span);
        // What primitives and monads make is in no term.
        Stream.concat(
                        Stream.of(
                                main,
                                show,
                                prelude.unit(),
                                prelude.bool(true),
                                prelude.bool(false),
                                prelude.nat(BigInteger.ONE, span),
                                noLine,
                                someLine),
                        Stream.of("div", "toInt", "toNat").map(method -> Primitives.failure(method, prelude, span)))
                .forEach(reachability::include);
        prelude.declaration("Ref").methods().values().forEach(reachability::include);
        reachability.includeCallsOf("show");
        if (reachability.makesCases()) {
            reachability.include(Structure.text(shown, prelude, span));
        }

        Routine start = routine(List.of(Repr.REF), Repr.REF, (parameters, block) -> new Scope(this, parameters.get(0))
                .computation(main, Repr.REF, block));
        Routine printer = routine(List.of(Repr.REF, Repr.REF), Repr.REF, (parameters, block) -> {
            Scope scope = new Scope(this, parameters.get(0));
            scope.bind(shown, parameters.get(1), block);
            return scope.computation(show, Repr.REF, block);
        });
        Lowered lowered = new Lowered(
                unit,
                start,
                printer,
                reachability.handled().size(),
                constant(prelude.unit()),
                constant(prelude.bool(true)),
                constant(prelude.bool(false)),
                constant(noLine),
                ((Atom.ClosedObject) constant(someLine)).shape());
        while (!waiting.isEmpty()) {
            waiting.remove().run();
        }
        return lowered;
    }

    /** Its body is made later, so routines can refer to each other. */
    Routine routine(List<Repr> parameters, Repr result, BiFunction<List<Atom>, Block, Op> body) {
        Routine routine = unit.routine(parameters.stream().map(Atom.Local::new).toList(), result);
        later(() -> routine.setBody(Block.of(block -> body.apply(List.copyOf(routine.parameters()), block))));
        return routine;
    }

    void later(Runnable work) {
        waiting.add(work);
    }

    Op val(NamedComputation val, Atom evidence) {
        return new Op.Invoke(
                vals.computeIfAbsent(
                        val.body(),
                        body -> routine(List.of(Repr.REF), Repr.REF, (parameters, block) -> {
                            Atom memo = new Atom.Datum(new Memo());
                            return new Op.Branch(
                                    new Op.Apply(Primitive.IS_KNOWN, memo),
                                    new Op.Apply(Primitive.RECALL, memo),
                                    Block.of(inner -> new Op.Apply(
                                            Primitive.REMEMBER,
                                            memo,
                                            inner.let(new Scope(this, parameters.get(0))
                                                    .computation(body, Repr.REF, inner)))));
                        })),
                List.of(evidence));
    }

    Atom constant(Value closed) {
        return new Scope(this, null).value(closed, new Block());
    }

    Atom onlyInstance(Shape shape) {
        return onlyInstances.computeIfAbsent(shape, key -> new Atom.ClosedObject(shape, List.of()));
    }

    Prelude prelude() {
        return prelude;
    }

    Unit unit() {
        return unit;
    }

    FreeNames freeNames() {
        return freeNames;
    }

    StaticTypes types() {
        return types;
    }

    Shapes shapes() {
        return shapes;
    }

    Reachability reachability() {
        return reachability;
    }

    Members members() {
        return members;
    }

    JoinPoints joinPoints() {
        return joinPoints;
    }

    MagicLowering magic() {
        return magic;
    }

    Map<ObjectValue, Atom> closedObjects() {
        return closedObjects;
    }
}
