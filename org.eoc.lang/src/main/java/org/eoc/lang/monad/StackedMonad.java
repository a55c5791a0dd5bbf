package org.eoc.lang.monad;

import com.google.common.collect.Iterables;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Value;
import org.eoc.lang.reduction.Monad;

/**
 * Every combination of the built-in monads: state and output, over exceptions, over weighted branches. A layer that
 * is not in the stack interprets nothing, so its part of the element stays trivial.
 */
public final class StackedMonad implements Monad<StackedMonad> {
    private final MonadStack stack;
    private final Prelude prelude;
    private final Map<Layer, Interpreter> interpreters = new EnumMap<>(Layer.class);

    public StackedMonad(MonadStack stack, Prelude prelude, Dice dice, Terminal terminal) {
        this.stack = stack;
        this.prelude = prelude;
        for (Layer layer : stack.layers()) {
            interpreters.put(
                    layer,
                    switch (layer) {
                        case LIST -> ChoiceInterpreter.listing(prelude);
                        case DISTRIBUTION -> ChoiceInterpreter.weighing(prelude);
                        case SAMPLE -> ChoiceInterpreter.sampling(prelude, dice);
                        case EXCEPTION -> Interpreters.exception();
                        case STATE -> Interpreters.state(prelude);
                        case OUTPUT -> Interpreters.output(prelude);
                        case IO -> Interpreters.io(prelude, terminal);
                    });
        }
    }

    @Override
    public <A> Action<A> unit(A element) {
        return world -> List.of(Branch.of(world, element));
    }

    @Override
    public <A, B> Action<B> bind(Of<StackedMonad, A> first, Function<A, Of<StackedMonad, B>> rest) {
        return world ->
                Iterables.concat(Iterables.transform(Action.of(first).from(world), branch -> extend(branch, rest)));
    }

    /** The Kleisli extension, on one branch. */
    public <A, B> Iterable<Branch<B>> extend(Branch<A> branch, Function<A, Of<StackedMonad, B>> rest) {
        if (branch.ending() instanceof Ending.Thrown<A> thrown) {
            return List.of(new Branch<>(branch.weight(), branch.world(), new Ending.Thrown<>(thrown.exception())));
        }
        Iterable<Branch<B>> next =
                Action.of(rest.apply(branch.element().orElseThrow())).from(branch.world());
        return stack.has(Layer.DISTRIBUTION) ? Iterables.transform(next, child -> child.scaled(branch.weight())) : next;
    }

    @Override
    public Optional<Of<StackedMonad, Value>> run(Call call) {
        List<NominalType> parents = ((ObjectValue) call.receiver().unfolded()).parents();
        return Operation.of(parents, call.method(), prelude)
                .flatMap(operation -> stack.interpreterOf(operation)
                        .flatMap(layer -> interpreters.get(layer).run(operation, call)));
    }
}
