package org.eoc.lang.fast.lowering;

import com.google.common.collect.Streams;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eoc.lang.core.FreeNames;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.Name;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.Try;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.fast.ir.Shape;
import org.eoc.lang.fast.ir.Unit;
import org.eoc.lang.fast.runtime.Skeleton;
import org.eoc.lang.fast.runtime.Skeletons;

/** Gives each object literal its shape. Literals that only hold values, such as the cells of a list, share one. */
final class Shapes {
    private final Unit unit;
    private final StaticTypes types;
    private final FreeNames freeNames;
    private final Skeletons skeletons = new Skeletons();
    private final Map<ObjectValue, Literal> literals = new IdentityHashMap<>();
    private final Map<Map.Entry<ObjectType, List<String>>, Shape> records = new HashMap<>();

    /** A shape, and for each name that it captures the value or the type variable that one literal supplies. */
    record Literal(Shape shape, Map<Name, Value> held) {}

    Shapes(Unit unit, StaticTypes types, FreeNames freeNames) {
        this.unit = unit;
        this.types = types;
        this.freeNames = freeNames;
    }

    Literal of(ObjectValue object) {
        Literal known = literals.get(object);
        if (known == null) {
            known = object.methods().stream().allMatch(this::isGetter)
                    ? asRecord(object)
                    : new Literal(shape(object), Map.of());
            literals.put(object, known);
        }
        return known;
    }

    private boolean isGetter(MethodDefinition method) {
        return method.parameters().isEmpty()
                && method.type().typeParameters().isEmpty()
                && method.body() instanceof Return result
                && !freeNames.of(result.value()).contains(method.self());
    }

    private Literal asRecord(ObjectValue object) {
        Shape shape = records.computeIfAbsent(
                Map.entry(
                        object.type(),
                        object.methods().stream().map(MethodDefinition::name).toList()),
                key -> shape(new ObjectValue(
                        object.parents(),
                        object.methods().stream().map(this::withField).toList())));
        Map<Name, Value> held = new HashMap<>();
        Streams.forEachPair(
                shape.template().methods().stream(),
                object.methods().stream(),
                (field, getter) ->
                        held.put((Variable) ((Return) field.body()).value(), ((Return) getter.body()).value()));
        return new Literal(shape, held);
    }

    private MethodDefinition withField(MethodDefinition getter) {
        Variable field = Variable.temporary();
        types.declare(field, getter.type().result());
        return new MethodDefinition(
                getter.name(),
                getter.type(),
                Variable.wildcard(),
                List.of(),
                new Return(field, getter.body().span()));
    }

    private Shape shape(ObjectValue template) {
        List<Name> captured = List.copyOf(freeNames.of(template));
        return capturing(template, captured, () -> skeletons.of(template, captured));
    }

    Shape ofHandler(Try attempt) {
        List<Name> captured = List.copyOf(freeNames.of(attempt.handler().clauses()));
        return capturing(new ObjectValue(List.of(), List.of()), captured, () -> skeletons.of(attempt, captured));
    }

    private Shape capturing(ObjectValue template, List<Name> captured, Supplier<Skeleton> skeleton) {
        return unit.shape(
                template, captured, captured.stream().map(types::reprOf).toList(), skeleton);
    }
}
