package org.eoc.lang.monad;

import java.util.Locale;
import java.util.Set;

/** The built-in monads by name, with what each interprets. They combine into a {@link MonadStack}. */
public enum Layer {
    LIST(Operation.CHOOSE, Operation.RANGE, Operation.REJECT),
    DISTRIBUTION(Operation.CHOOSE, Operation.RANGE, Operation.REJECT, Operation.FLIP),
    SAMPLE(Operation.CHOOSE, Operation.RANGE, Operation.REJECT, Operation.FLIP),
    EXCEPTION(Operation.THROW, Operation.FAIL),
    STATE(Operation.NEW, Operation.GET, Operation.SET),
    OUTPUT(Operation.PRINT),
    IO(Operation.PRINT, Operation.READ_LINE);

    private final Set<Operation> operations;

    Layer(Operation... operations) {
        this.operations = Set.of(operations);
    }

    public boolean interprets(Operation operation) {
        return operations.contains(operation);
    }

    public boolean chooses() {
        return interprets(Operation.CHOOSE);
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return id();
    }
}
