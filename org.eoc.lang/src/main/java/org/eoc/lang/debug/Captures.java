package org.eoc.lang.debug;

import com.google.common.collect.Streams;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.Term;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;

/** Finds what a function or an object has captured, by holding its body against the one in the program. */
public final class Captures {

    /** The methods of the program's objects, by their receiver, which substitution leaves alone. */
    private final Map<Variable, MethodDefinition> written;

    Captures(Map<Variable, MethodDefinition> written) {
        this.written = written;
    }

    Map<Variable, Value> of(MethodDefinition closed) {
        Map<Variable, Value> captured = new LinkedHashMap<>();
        Optional.ofNullable(written.get(closed.self()))
                .filter(open -> open.name().equals(closed.name()))
                .ifPresent(open -> match(open.body(), closed.body(), captured));
        return captured;
    }

    private static void match(Term open, Term closed, Map<Variable, Value> captured) {
        if (open == closed) {
            return;
        }
        if (open instanceof Variable variable) {
            captured.putIfAbsent(variable, (Value) closed);
        } else {
            Streams.forEachPair(
                    StopPoints.partsOf(open).stream(),
                    StopPoints.partsOf(closed).stream(),
                    (part, filled) -> match(part, filled, captured));
        }
    }
}
