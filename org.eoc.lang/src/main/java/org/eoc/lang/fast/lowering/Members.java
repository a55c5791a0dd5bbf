package org.eoc.lang.fast.lowering;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.Name;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Block;
import org.eoc.lang.fast.ir.Op;
import org.eoc.lang.fast.ir.Primitive;
import org.eoc.lang.fast.ir.Repr;
import org.eoc.lang.fast.ir.Routine;
import org.eoc.lang.fast.ir.Selector;
import org.eoc.lang.fast.ir.Shape;

/** The routine of each method, and the selectors through which the shapes that are really built answer calls. */
final class Members {
    private final Lowering program;
    private final Map<Callee, Routine> routines = new HashMap<>();
    private final Map<Key, Selector> selectors = new HashMap<>();
    private final Map<Map.Entry<MethodDeclaration, Integer>, Selector> ownerArguments = new HashMap<>();
    private final Map<List<List<Shape>>, Selector> indices = new HashMap<>();
    private final Set<Shape> built = new HashSet<>();
    /** For a shape that is not built yet, the selectors that it will have to answer once it is. */
    private final ListMultimap<Shape, Runnable> duties = ArrayListMultimap.create();

    private record Key(String name, int arity, List<Repr> parameters, Repr result) {

        // Written out, since a record's own two are slow to link at start-up.
        @Override
        public boolean equals(Object other) {
            return other instanceof Key that
                    && name.equals(that.name)
                    && arity == that.arity
                    && parameters.equals(that.parameters)
                    && result == that.result;
        }

        @Override
        public int hashCode() {
            return Objects.hash(name, arity, parameters, result);
        }
    }

    Members(Lowering program) {
        this.program = program;
    }

    void instantiate(Shape shape) {
        if (built.add(shape)) {
            duties.removeAll(shape).forEach(program::later);
        }
    }

    private void onceBuilt(Shape shape, Runnable duty) {
        if (built.contains(shape)) {
            program.later(duty);
        } else {
            duties.put(shape, duty);
        }
    }

    /** Its parameters are the receiver, the evidence, the type arguments and the arguments. */
    Routine routine(Callee callee) {
        MethodType type = callee.type();
        Repr result = program.types().reprOf(type.result());
        return routines.computeIfAbsent(
                callee,
                key -> program.routine(Operands.reprs(2, type, program.types()), result, (parameters, block) -> {
                    Operands operands = Operands.among(
                            parameters,
                            parameters.get(0),
                            2,
                            type.typeParameters().size());
                    return body(callee, new Scope(program, parameters.get(1)), operands, result, block);
                }));
    }

    Op body(Callee callee, Scope scope, Operands operands, Repr wanted, Block block) {
        if (callee instanceof Callee.Own own) {
            // Only what the method uses is bound: binding all in each method would take quadratic space.
            Set<Name> used =
                    program.freeNames().of(own.definition().orElseThrow().body());
            scope.bindCaptured(own.shape(), used, operands.receiver(), block);
        } else if (callee instanceof Callee.Declared declared
                && callee.definition().isEmpty()) {
            return new PrimitiveLowering(scope, declared.method(), operands).lower(block);
        } else {
            MethodDeclaration method = ((Callee.Declared) callee).method();
            List<TypeVariable> ofOwner = method.owner().typeParameters();
            IntStream.range(0, ofOwner.size())
                    .forEach(i -> scope.bind(
                            ofOwner.get(i), block.let(ownerArgument(method, i, operands.receiver())), block));
        }
        MethodDefinition method = callee.definition().orElseThrow();
        scope.bind(method.self(), operands.receiver(), block);
        scope.bind(method.type().typeParameters(), operands.typeArguments().iterator(), block);
        scope.bind(method.parameters(), operands.arguments().iterator(), block);
        return scope.computation(method.body(), wanted, block);
    }

    /** The receiver knows at which type arguments it inherits the method. */
    private Op ownerArgument(MethodDeclaration method, int index, Atom receiver) {
        if (program.prelude().isPrimitive(method.owner())) {
            return new Op.Apply(Primitive.CELL_TYPE, receiver);
        }
        return new Op.Send(
                ownerArguments.computeIfAbsent(Map.entry(method, index), key -> {
                    Selector selector = program.unit().selector(List.of(Repr.REF), Repr.REF, true);
                    for (Shape shape : program.reachability()
                            .candidates(ObjectType.OBJECT, method.name())
                            .getOrDefault(new Callee.Declared(method), List.of())) {
                        onceBuilt(
                                shape,
                                () -> selector.answer(
                                        shape, program.routine(List.of(Repr.REF), Repr.REF, (parameters, block) -> {
                                            Scope scope = new Scope(program, null);
                                            scope.bindCaptured(shape, parameters.get(0), block);
                                            return new Op.Move(scope.type(
                                                    program.reachability()
                                                            .inherited(shape, method.name())
                                                            .orElseThrow()
                                                            .owner()
                                                            .arguments()
                                                            .get(index),
                                                    block));
                                        })));
                    }
                    return selector;
                }),
                List.of(receiver));
    }

    /** Gives the index of the group that has the receiver's shape. */
    Selector index(List<List<Shape>> groups) {
        return indices.computeIfAbsent(groups, key -> {
            Selector selector = program.unit().selector(List.of(Repr.REF), Repr.INT, true);
            for (int i = 0; i < groups.size(); i++) {
                Op index = new Op.Move(new Atom.Number(i));
                groups.get(i)
                        .forEach(shape -> onceBuilt(
                                shape,
                                () -> selector.answer(
                                        shape,
                                        program.routine(List.of(Repr.REF), Repr.INT, (parameters, block) -> index))));
            }
            return selector;
        });
    }

    /** An {@code Int} travels as the caller holds it or wants it. Each shape converts, if its method differs. */
    Selector selector(String name, Operands operands, Repr result) {
        List<Repr> parameters =
                new ArrayList<>(Collections.nCopies(2 + operands.typeArguments().size(), Repr.REF));
        operands.arguments().forEach(argument -> parameters.add(argument.repr()));
        return selectors.computeIfAbsent(
                new Key(name, operands.arguments().size(), parameters, result), this::selector);
    }

    private Selector selector(Key key) {
        Selector selector = program.unit().selector(key.parameters(), key.result(), false);
        Maps.filterKeys(
                        program.reachability().candidates(ObjectType.OBJECT, key.name()),
                        callee -> callee.type().parameters().size() == key.arity()
                                && 2 + callee.type().typeParameters().size() + key.arity()
                                        == key.parameters().size())
                .forEach((callee, shapes) ->
                        shapes.forEach(shape -> onceBuilt(shape, () -> selector.answer(shape, routine(callee)))));
        return selector;
    }
}
