package org.eoc.lang.elaboration.sugar;

import java.util.ArrayList;
import java.util.List;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.Sequel;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.elaboration.facts.Raised;
import org.eoc.lang.elaboration.facts.Typed;

/** Turns operands into values: a computation is bound by {@code do}, left to right, and a value is not bound. */
final class Operands {
    private final List<Binding> bindings = new ArrayList<>();
    private Raised raised = Raised.NOTHING;

    private record Binding(Variable variable, Typed operand) {}

    Value add(Typed operand) {
        raised = raised.then(operand.raised());
        if (operand.term() instanceof Value value) {
            return value;
        }
        Variable variable = Variable.temporary(operand.place().span());
        bindings.add(new Binding(variable, operand));
        return variable;
    }

    /** The computation that uses the operands, after their bindings. */
    Typed around(Computation use, Type type, Raised ofUse, Place place) {
        Computation whole = use;
        for (int i = bindings.size() - 1; i >= 0; i--) {
            Binding binding = bindings.get(i);
            whole = new Do(
                    binding.operand().computation(),
                    new Sequel(binding.variable(), binding.operand().type(), whole),
                    place.span());
        }
        return new Typed(whole, type, raised.then(ofUse), place);
    }

    /** The value that uses the operands, or else a computation that returns it. */
    Typed around(Value use, Type type, Place place) {
        return bindings.isEmpty()
                ? new Typed(use, type, raised, place)
                : around(new Return(use, place.span()), type, Raised.NOTHING, place);
    }
}
