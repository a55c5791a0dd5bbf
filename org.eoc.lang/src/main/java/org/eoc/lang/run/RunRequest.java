package org.eoc.lang.run;

import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.monad.Dice;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.monad.Terminal;

/** All that an engine needs for one run. */
public record RunRequest(
        Computation term,
        Prelude prelude,
        MonadStack stack,
        RunOptions options,
        Dice dice,
        Terminal terminal,
        boolean showsSugar) {
    public Monad<?> monad() {
        return stack.monad();
    }
}
