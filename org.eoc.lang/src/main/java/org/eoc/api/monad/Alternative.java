package org.eoc.api.monad;

import java.util.Optional;

/**
 * One line of a monadic element.
 *
 * @param label what the monad has to say of it, such as its cost; may be empty
 * @param task empty where the monad has ended the program itself, and the label is all there is to print
 */
public record Alternative(String label, Optional<Task> task) {
    public static Alternative of(String label, Task task) {
        return new Alternative(label, Optional.of(task));
    }

    public static Alternative ended(String label) {
        return new Alternative(label, Optional.empty());
    }
}
