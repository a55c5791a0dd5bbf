package org.eoc.lang.monad;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.api.monad.Task;

/**
 * Where a run has got to: the paper's monadic configuration. It is the same for every monad and every engine.
 *
 * @param <T> the engine's tasks
 * @param <E> the monad's elements
 */
public final class Frontier<T extends Task, E> {
    private final Monad<E> monad;
    private final Class<T> tasks;
    private final Runnable checkStop;
    private final T start;
    /** Null until it is needed: {@code unit} may be code that never ends. */
    private E element;

    /** {@code checkStop} may throw {@link Stopped}. */
    public Frontier(Monad<E> monad, Class<T> tasks, T start, Runnable checkStop) {
        this.monad = monad.forRun(checkStop);
        this.tasks = tasks;
        this.checkStop = checkStop;
        this.start = start;
    }

    /** One round: the paper's small step, which binds the element to a step of each task. */
    public void stepAll(Function<T, Step<T>> step) {
        checkStop.run();
        element = monad.bind(element(), task -> step.apply(own(task)).in(monad));
    }

    /**
     * A step of the line's task alone. The other tasks stay as they are, or are let go if they cannot affect it. Gives
     * false, and takes no step, if the element would be {@linkplain Monad#isWider wider} than that.
     */
    public boolean stepOne(Line<T> line, Step<T> step, int most) {
        T chosen = line.task().orElseThrow();
        E next = monad.bind(restricted(List.of(line)), task -> task == chosen ? step.in(monad) : monad.unit(task));
        if (monad.isWider(next, most)) {
            return false;
        }
        element = next;
        return true;
    }

    public List<Line<T>> observe() {
        return observe(Integer.MAX_VALUE, line -> {}).orElseThrow();
    }

    /**
     * Empty if there are more lines than that. Otherwise the next step is taken by the very tasks that it gives.
     * {@code each} gets the lines as they come, since a run may be stopped before the last.
     */
    public Optional<List<Line<T>>> observe(int most, Consumer<Line<T>> each) {
        List<Line<T>> lines = new ArrayList<>();
        for (Line<Task> line : monad.observe(element())) {
            checkStop.run();
            if (lines.size() == most) {
                return Optional.empty();
            }
            lines.add(line.map(this::own));
            each.accept(Iterables.getLast(lines));
        }
        keep(lines);
        return Optional.of(lines);
    }

    /** Goes on from these lines, as far as the monad allows: see {@link Monad#restrict}. */
    public void keep(List<Line<T>> lines) {
        element = restricted(lines);
    }

    public BigFraction rejected() {
        return monad.rejected(element());
    }

    private E element() {
        if (element == null) {
            element = monad.unit(start);
        }
        return element;
    }

    private E restricted(List<Line<T>> lines) {
        return monad.restrict(element(), Lists.transform(lines, line -> line.map(Task.class::cast)));
    }

    /** Only the engine makes tasks, so one of another class is the monad's fault. */
    private T own(Task task) {
        try {
            return tasks.cast(task);
        } catch (ClassCastException foreign) {
            throw new MonadFault(monad.id(), foreign);
        }
    }
}
