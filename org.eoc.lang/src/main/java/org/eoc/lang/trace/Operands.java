package org.eoc.lang.trace;

import com.google.common.collect.Lists;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Data;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.FreeNames;
import org.eoc.lang.core.LiteralDivision;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.Sequel;
import org.eoc.lang.core.Term;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;

/**
 * Finds the temporaries that only hold an operand until it is used, so that the operand can be shown in their place.
 */
final class Operands {
    private final FreeNames freeNames = new FreeNames();
    private final Map<Sequel, Boolean> known = new IdentityHashMap<>();

    boolean holdsOne(Sequel sequel) {
        if (!known.containsKey(sequel)) {
            known.put(
                    sequel,
                    sequel.variable().role() == Variable.Role.TEMPORARY
                            && isUsedNext(sequel.variable(), sequel.body()));
        }
        return known.get(sequel);
    }

    private boolean isUsedNext(Variable variable, Computation term) {
        if (term instanceof Do sequence) {
            Computation rest = sequence.sequel().body();
            return mentions(sequence.first(), variable)
                    ? !mentions(rest, variable) && isUsedNext(variable, sequence.first())
                    : holdsOne(sequence.sequel()) && isUsedNext(variable, rest);
        }
        return operandsOf(term).stream()
                .filter(operand -> mentions(operand, variable))
                .toList()
                .equals(List.of(variable));
    }

    private static List<Value> operandsOf(Computation term) {
        if (term instanceof Call call) {
            return Lists.asList(call.receiver(), call.arguments().toArray(Value[]::new));
        }
        if (term instanceof Return result) {
            return Data.construction(result.value())
                    .map(Data.Construction::fields)
                    .orElse(List.of(result.value()));
        }
        return term instanceof LiteralDivision division ? List.of(division.dividend()) : List.of();
    }

    private boolean mentions(Term term, Variable variable) {
        return freeNames.of(term).contains(variable);
    }
}
