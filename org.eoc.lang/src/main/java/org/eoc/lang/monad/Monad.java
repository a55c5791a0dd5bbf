package org.eoc.lang.monad;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.api.monad.Task;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.MonadDefinition;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Prelude;

/**
 * The monad of a run: the paper's {@code unit}, {@code bind} and {@code run}, and a way to observe an element. Its
 * elements are over <em>tasks</em>: branches of a program, which only the engine that made them looks into. The layers
 * that do not branch live inside each task, so they combine with every implementation alike.
 *
 * @param <E> its elements, which never change
 */
public interface Monad<E> {
    /** What a driver may need to know of a monad. */
    enum Trait {
        /** A run can have several outcomes at once. */
        BRANCHES,
        /** Its element is just the list of its branches, so they can be searched one after another. */
        LISTS,
        /** The weights of its lines are probabilities, so equal branches may be added up. */
        WEIGHS,
        /** It gives its lines labels. */
        LABELS,
        /** A branch may leave the element without a rejection, as when it is merged into another. */
        DROPS,
        /** Observing may replay all its binds, so doing that in every round would make a run quadratic. */
        REPLAYS,
        /** The fast engine can run it. */
        COMPILES
    }

    E unit(Task task);

    E bind(E element, Function<Task, E> rest);

    /** The paper's {@code run}, with the call's resumption mapped over it. Only for a call that it is defined at. */
    E run(Step.Magic<?> magic);

    /** In printed order. The lines may come lazily, since a range may be too long to hold. */
    Iterable<Line<Task>> observe(E element);

    /**
     * An element in which the tasks of these lines go on as they would in the given one. Where no branch affects
     * another, the lines alone make one. Elsewhere it takes the whole.
     */
    default E restrict(E element, List<Line<Task>> lines) {
        return element;
    }

    /** Whether the element has more lines than that, as far as the monad can tell before it has computed them. */
    default boolean isWider(E element, int most) {
        return false;
    }

    /** The probability that has been rejected on the way to the element. */
    default BigFraction rejected(E element) {
        return BigFraction.ZERO;
    }

    /** The monad for one run. Where it runs a program's code, that stops as the program does: by {@link Stopped}. */
    default Monad<E> forRun(Runnable checkStop) {
        return this;
    }

    /** Its code, if that is EOC, for an engine to compile with the program. */
    default Optional<MonadDefinition> definition() {
        return Optional.empty();
    }

    /** What {@code --monad} calls it. */
    String id();

    /** Whether it interprets the magic method, on a value with these parents. */
    boolean interprets(List<NominalType> parents, String method, Prelude prelude);

    /** Whether {@link #run}, a partial function, is defined at the magic call with its arguments. */
    default boolean isDefinedAt(Call call, Prelude prelude) {
        return call.receiver().unfolded() instanceof ObjectValue object
                && interprets(object.parents(), call.method(), prelude);
    }

    /** Why it cannot be combined with the layers, if it cannot. */
    Optional<String> clash(Set<Layer> layers);

    boolean has(Trait trait);
}
