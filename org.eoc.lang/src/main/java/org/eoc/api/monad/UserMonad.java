package org.eoc.api.monad;

import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * A monad of your own. Put a public class with a public constructor in a jar, name it in
 * {@code META-INF/services/org.eoc.api.monad.UserMonad}, and give the jar to {@code --monad-path}.
 *
 * @param <M> the monad's elements over {@link Task}s. They must not change once made.
 */
public interface UserMonad<M> {
    /** What {@code --monad} calls it: letters, digits, {@code _} and {@code -}. */
    String name();

    /**
     * The magic methods that {@link #run} interprets, as in {@code Cost.pay}: each with the type that first declares
     * it.
     */
    Set<String> magicMethods();

    M unit(Task task);

    M bind(M first, Function<Task, M> rest);

    /** The paper's {@code run}: the meaning of a magic call that no handler caught. */
    M run(MagicCall call);

    /** The element's tasks, in the order in which to print them. The run is over when all of them have ended. */
    List<Alternative> observe(M element);
}
