package org.eoc.lang.elaboration.sugar;

import java.util.List;
import java.util.Optional;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;

/** A pattern, once its names are resolved and its types checked. */
public sealed interface Sieve {
    Sieve ANY = new Anything(Optional.empty());

    /** Fits every value, and may name it. */
    record Anything(Optional<Variable> variable) implements Sieve {}

    /** An integer or a string. */
    record Literal(Value value) implements Sieve {}

    /** A case of the data type at those type arguments, with a part for each field. */
    record OfCase(DataType data, List<Type> arguments, DataType.Case named, List<Sieve> parts) implements Sieve {}
}
