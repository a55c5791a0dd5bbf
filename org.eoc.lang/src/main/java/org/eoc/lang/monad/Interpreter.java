package org.eoc.lang.monad;

import java.util.Optional;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Value;

/** One layer's part of the paper's {@code run}. It is asked only for the operations that the layer interprets. */
@FunctionalInterface
interface Interpreter {
    /** Empty where the arguments have no meaning. */
    Optional<Action<Value>> run(Operation operation, Call call);
}
