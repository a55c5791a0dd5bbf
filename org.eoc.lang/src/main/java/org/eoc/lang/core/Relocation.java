package org.eoc.lang.core;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/** Gives the cells in terms other addresses. A term in which none changes stays the same object. */
public final class Relocation {
    private final IntUnaryOperator addresses;

    /** Values share their parts, and written out they can be exponentially larger. */
    private final Map<Value, Value> known = new IdentityHashMap<>();

    private int changes;
    private int work;

    /** The function is asked in the order in which the cells stand in the term. */
    public Relocation(IntUnaryOperator addresses) {
        this.addresses = addresses;
    }

    /** How many parts of terms it has visited. */
    public int work() {
        return work;
    }

    public Value of(Value value) {
        if (!value.footprint().holdsCells()) {
            return value;
        }
        Value moved = known.get(value);
        if (moved == null) {
            moved = value instanceof RefValue ref
                    ? moved(ref)
                    : ifChanged(value, value.footprint(), () -> moved((ObjectValue) value));
            known.put(value, moved);
        }
        changes += moved == value ? 0 : 1;
        return moved;
    }

    public Computation of(Computation term) {
        return ifChanged(term, term.footprint(), () -> moved(term));
    }

    public Sequel of(Sequel sequel) {
        return ifChanged(
                sequel,
                sequel.footprint(),
                () -> new Sequel(sequel.variable(), sequel.type(), of(sequel.body()), sequel.pending()));
    }

    public Handler of(Handler handler) {
        return ifChanged(
                handler,
                handler.footprint(),
                () -> new Handler(
                        Mapping.of(handler.clauses(), clause -> clause.withBody(of(clause.body()))),
                        of(handler.last()),
                        handler.type(),
                        handler.guarded()));
    }

    private <T> T ifChanged(T part, Footprint footprint, Supplier<T> rebuild) {
        if (!footprint.holdsCells()) {
            return part;
        }
        work++;
        int before = changes;
        T rebuilt = rebuild.get();
        return changes == before ? part : rebuilt;
    }

    private Value moved(RefValue ref) {
        int address = addresses.applyAsInt(ref.address());
        return address == ref.address() ? ref : new RefValue(address, ref.content());
    }

    private Value moved(ObjectValue object) {
        return new ObjectValue(
                object.parents(), Mapping.of(object.methods(), method -> method.withBody(of(method.body()))));
    }

    private Computation moved(Computation term) {
        if (term instanceof Call call) {
            return new Call(
                    of(call.receiver()),
                    call.method(),
                    call.typeArguments(),
                    Mapping.of(call.arguments(), this::of),
                    call.span());
        }
        if (term instanceof Do sequence) {
            return new Do(of(sequence.first()), of(sequence.sequel()), sequence.span());
        }
        return term instanceof Try attempt
                ? new Try(of(attempt.body()), of(attempt.handler()), attempt.span())
                : new Return(of(((Return) term).value()), term.span());
    }
}
