package org.eoc.lang.fast.runtime;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Clause;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.FreeNames;
import org.eoc.lang.core.Handler;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.LiteralDivision;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.Name;
import org.eoc.lang.core.NamedComputation;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.Sequel;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.Term;
import org.eoc.lang.core.Try;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;

/** Makes the {@link Skeleton}s of one program. */
public final class Skeletons {
    /** Stands for a hole. Every number of the term is cut out, so none is mistaken for it. */
    private static final Value HOLE = IntValue.of(0);

    private final FreeNames freeNames = new FreeNames();

    /** A {@code val} is one term wherever it is used, and written out it can be exponentially larger. */
    private final Map<ObjectValue, Closure> closed = new IdentityHashMap<>();

    public Skeleton of(ObjectValue object, List<Name> captured) {
        Cutting cutting = new Cutting(captured);
        return cutting.finish(cutting.object(object));
    }

    /** Of the clauses alone. The body and the final expression are in frames. */
    public Skeleton of(Try attempt, List<Name> captured) {
        Cutting cutting = new Cutting(captured);
        Computation nothing = new Return(HOLE, attempt.span());
        Handler handler = new Handler(
                Mapping.of(attempt.handler().clauses(), cutting::clause),
                new Sequel(Variable.wildcard(), ObjectType.OBJECT, nothing),
                ObjectType.OBJECT,
                attempt.handler().guarded());
        return cutting.finish(new Try(nothing, handler, attempt.span()));
    }

    /** One walk, which cuts the values out from left to right. */
    private final class Cutting {
        private final List<Name> captured;
        private final Multiset<Name> bound = HashMultiset.create();
        private final List<Skeleton.Hole> holes = new ArrayList<>();

        Cutting(List<Name> captured) {
            this.captured = captured;
        }

        Skeleton finish(Term term) {
            List<TypeVariable> types = ImmutableList.copyOf(Iterables.filter(freeNames.of(term), TypeVariable.class));
            return new Skeleton(term, holes, types, Mapping.of(types, captured::indexOf));
        }

        Value value(Value abbreviated) {
            Value value = abbreviated.unfolded();
            if (freeNames.of(value).stream().anyMatch(bound::contains)) {
                return value instanceof ObjectValue object ? object(object) : value;
            }
            holes.add(holeFor(value));
            return HOLE;
        }

        private Skeleton.Hole holeFor(Value value) {
            if (value instanceof Variable variable) {
                int place = captured.indexOf(variable);
                return parts -> parts[place];
            }
            if (value instanceof ObjectValue object && !freeNames.of(object).isEmpty()) {
                Skeleton inner = of(object, captured);
                return parts -> new Closure(inner, parts);
            }
            Object constant = constant(value);
            return parts -> constant;
        }

        private Object constant(Value value) {
            if (value instanceof ObjectValue object) {
                if (!closed.containsKey(object)) {
                    closed.put(object, new Closure(of(object, List.of()), new Object[0]));
                }
                return closed.get(object);
            }
            return value instanceof StringValue string ? string.value() : Ints.box(((IntValue) value).value());
        }

        ObjectValue object(ObjectValue object) {
            return new ObjectValue(object.parents(), Mapping.of(object.methods(), this::method));
        }

        private MethodDefinition method(MethodDefinition method) {
            Computation body =
                    under(method.self(), method.parameters(), method.type().typeParameters(), method.body());
            return method.withBody(body);
        }

        Clause clause(Clause clause) {
            return clause.withBody(under(clause.self(), clause.parameters(), clause.typeParameters(), clause.body()));
        }

        private Sequel sequel(Sequel sequel) {
            return new Sequel(
                    sequel.variable(), sequel.type(), under(sequel.variable(), List.of(), List.of(), sequel.body()));
        }

        private Computation under(Variable first, List<Variable> others, List<TypeVariable> types, Computation body) {
            Iterable<Name> binders = Iterables.concat(List.of(first), others, types);
            binders.forEach(bound::add);
            Computation cut = computation(body);
            binders.forEach(bound::remove);
            return cut;
        }

        private Computation computation(Computation term) {
            if (term instanceof Call call) {
                return new Call(
                        value(call.receiver()),
                        call.method(),
                        call.typeArguments(),
                        Mapping.of(call.arguments(), this::value),
                        call.span());
            }
            if (term instanceof Return result) {
                return new Return(value(result.value()), result.span());
            }
            if (term instanceof Do sequence) {
                return new Do(computation(sequence.first()), sequel(sequence.sequel()), sequence.span());
            }
            if (term instanceof Try attempt) {
                Handler handler = attempt.handler();
                return new Try(
                        computation(attempt.body()),
                        new Handler(
                                Mapping.of(handler.clauses(), this::clause),
                                sequel(handler.last()),
                                handler.type(),
                                handler.guarded()),
                        attempt.span());
            }
            return term instanceof LiteralDivision division
                    ? new LiteralDivision(
                            value(division.dividend()), division.isRemainder(), division.divisor(), division.span())
                    : (NamedComputation) term;
        }
    }
}
