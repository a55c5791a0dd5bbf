package org.eoc.lang.monad;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.api.monad.Task;
import org.eoc.api.monad.UserMonad;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.source.Wording;

/** A {@link UserMonad} as a {@link Monad}. Whatever the user's code throws becomes a {@link MonadFault}. */
final class UserMonadAdapter<M> implements Monad<M> {
    private static final Set<Trait> TRAITS = EnumSet.of(Trait.BRANCHES, Trait.LABELS, Trait.DROPS, Trait.REPLAYS);

    private final UserMonad<M> monad;
    private final String id;
    private final Set<String> magicMethods;

    /** What the monad says of itself is read once. */
    UserMonadAdapter(UserMonad<M> monad) {
        this.monad = monad;
        this.id = Objects.requireNonNull(monad.name(), "its name");
        this.magicMethods = Set.copyOf(monad.magicMethods());
    }

    @Override
    public M unit(Task task) {
        return guarded(() -> monad.unit(task));
    }

    /** A lazy monad replays its binds whenever it is observed, and must meet the same tasks again. */
    @Override
    public M bind(M element, Function<Task, M> rest) {
        Map<Task, M> known = new IdentityHashMap<>();
        return guarded(() -> monad.bind(element, task -> known.computeIfAbsent(task, rest)));
    }

    /** No guard of its own: it is called within the user's {@code bind}, which may catch what it throws. */
    @Override
    public M run(Step.Magic<?> magic) {
        List<NominalType> parents = ((ObjectValue) magic.call().receiver().unfolded()).parents();
        return monad.run(
                new UserMonadCall(nameOf(parents, magic.call().method()).orElseThrow(), magic));
    }

    @Override
    public List<Line<Task>> observe(M element) {
        return guarded(() -> List.copyOf(monad.observe(element)).stream()
                .map(line -> new Line<>(
                        Objects.requireNonNull(line.label(), "a label"),
                        BigFraction.ONE,
                        Objects.requireNonNull(line.task(), "a task")))
                .toList());
    }

    private <R> R guarded(Supplier<R> usersCode) {
        try {
            return usersCode.get();
        } catch (Stopped | MonadFault ours) {
            throw ours;
        } catch (RuntimeException | LinkageError | AssertionError failure) {
            throw new MonadFault(id, failure);
        }
    }

    @Override
    public String id() {
        return id;
    }

    Set<String> magicMethods() {
        return magicMethods;
    }

    @Override
    public boolean interprets(List<NominalType> parents, String method, Prelude prelude) {
        return nameOf(parents, method).filter(magicMethods::contains).isPresent();
    }

    private static Optional<String> nameOf(List<NominalType> parents, String method) {
        return Ancestors.originOfMagic(parents, method)
                .map(origin -> origin.owner().name() + "." + method);
    }

    @Override
    public Optional<String> clash(Set<Layer> layers) {
        return layers.stream()
                .filter(layer -> layer.chooses() || layer == Layer.IO || sharesOperationWith(layer))
                .findFirst()
                .map(layer -> Wording.code(id) + " cannot be combined with `" + layer
                        + "`: a monad from the monad path "
                        + "combines with `exception`, `state` and `output`, where it interprets nothing of theirs");
    }

    private boolean sharesOperationWith(Layer layer) {
        return Arrays.stream(Operation.values())
                .filter(layer::interprets)
                .map(Operation::qualifiedName)
                .anyMatch(magicMethods::contains);
    }

    @Override
    public boolean has(Trait trait) {
        return TRAITS.contains(trait);
    }
}
