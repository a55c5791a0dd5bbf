package org.eoc.lang.monad;

import com.google.common.base.Splitter;
import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.source.Wording;

/**
 * A combination of monads, such as {@code list+exception}. With no layer it is {@code pure}. A user's monad takes the
 * place of choice.
 */
public record MonadStack(Set<Layer> layers, Optional<AddedMonad> added) {
    public static final String AUTO = "auto";
    public static final String PURE = "pure";

    public MonadStack {
        layers = Sets.immutableEnumSet(layers);
    }

    public static MonadStack of(Layer... layers) {
        return new MonadStack(Set.of(layers), Optional.empty());
    }

    public static MonadStack parse(String text, List<AddedMonad> available) throws UsageException {
        Set<Layer> layers = EnumSet.noneOf(Layer.class);
        Set<AddedMonad> added = new LinkedHashSet<>();
        for (String name : Splitter.on('+').trimResults().split(text)) {
            Optional<AddedMonad> users = available.stream()
                    .filter(monad -> monad.name().equals(name))
                    .findFirst();
            users.ifPresent(added::add);
            if (!name.equals(PURE) && users.isEmpty()) {
                layers.add(Arrays.stream(Layer.values())
                        .filter(layer -> layer.id().equals(name))
                        .findFirst()
                        .orElseThrow(() -> unknown(name, available)));
            }
        }
        if (added.size() > 1) {
            throw new UsageException(Wording.list(List.copyOf(added), "and")
                    + " are both from the monad path; monads do not compose in general, so take one");
        }
        MonadStack stack = new MonadStack(layers, added.stream().findFirst());
        Optional<String> clash = stack.clash();
        if (clash.isPresent()) {
            throw new UsageException(clash.get());
        }
        return stack;
    }

    public static List<String> names() {
        return Stream.concat(Stream.of(PURE), Arrays.stream(Layer.values()).map(Layer::id))
                .toList();
    }

    public static List<String> names(List<AddedMonad> available) {
        return Stream.concat(names().stream(), available.stream().map(AddedMonad::name))
                .toList();
    }

    private static UsageException unknown(String name, List<AddedMonad> available) {
        if (name.equals(AUTO)) {
            return new UsageException("`auto` stands alone: it chooses every monad of the run");
        }
        return new UsageException((name.isEmpty() ? "a monad's name is missing" : "there is no monad `" + name + "`")
                + "; the monads are " + Wording.list(names(available), "and") + ", joined with `+`");
    }

    /** Why the layers cannot be combined, if they cannot. */
    public Optional<String> clash() {
        if (added.isPresent()) {
            return layers.stream()
                    .filter(layer -> layer.chooses() || layer == Layer.IO || sharesOperationWith(layer, added.get()))
                    .findFirst()
                    .map(layer -> Wording.code(added.get()) + " cannot be combined with `" + layer
                            + "`: a monad from the monad path "
                            + "combines with `exception`, `state` and `output`, where it interprets nothing of theirs");
        }
        List<Layer> choosing = layers.stream().filter(Layer::chooses).toList();
        if (choosing.size() > 1) {
            return Optional.of(Wording.list(choosing, "and") + " each give choice a meaning; take one of them");
        }
        return Stream.of(Layer.LIST, Layer.DISTRIBUTION, Layer.OUTPUT)
                .filter(layer -> has(Layer.IO) && has(layer))
                .findFirst()
                .map(layer -> "`io` cannot be combined with `" + layer + "`: "
                        + (layer.chooses()
                                ? "branches cannot share the real streams; use `output`"
                                : "both interpret `Console`"));
    }

    private static boolean sharesOperationWith(Layer layer, AddedMonad monad) {
        return Arrays.stream(Operation.values())
                .filter(layer::interprets)
                .map(Operation::qualifiedName)
                .anyMatch(monad.magicMethods()::contains);
    }

    public boolean has(Layer layer) {
        return layers.contains(layer);
    }

    public MonadStack with(Layer layer) {
        return new MonadStack(Sets.union(layers, Set.of(layer)), added);
    }

    /** Whether a run can have several outcomes at once. */
    public boolean branches() {
        return has(Layer.LIST) || has(Layer.DISTRIBUTION) || added.isPresent();
    }

    public Optional<Layer> interpreterOf(Operation operation) {
        return layers.stream().filter(layer -> layer.interprets(operation)).findFirst();
    }

    @Override
    public String toString() {
        return layers.isEmpty() && added.isEmpty()
                ? PURE
                : Stream.concat(
                                added.stream().map(AddedMonad::name),
                                layers.stream().map(Layer::id))
                        .collect(Collectors.joining("+"));
    }
}
