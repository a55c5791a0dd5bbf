package org.eoc.lang.monad;

import com.google.common.base.Splitter;
import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.source.Wording;

/**
 * What {@code --monad} asks for, such as {@code list+exception}: one monad, and the layers that live inside its tasks.
 * A layer that chooses names a built-in monad, which then takes the place of {@code pure}.
 */
public record MonadStack(Monad<?> monad, Set<Layer> layers) {
    public static final String AUTO = "auto";
    public static final String PURE = "pure";

    public MonadStack {
        layers = Sets.immutableEnumSet(layers);
        monad = monad == BuiltInMonad.PURE ? BuiltInMonad.of(layers) : monad;
    }

    public static MonadStack of(Layer... layers) {
        return new MonadStack(BuiltInMonad.PURE, Set.of(layers));
    }

    static MonadStack parse(String text, List<Monad<?>> available) throws UsageException {
        Set<Layer> layers = EnumSet.noneOf(Layer.class);
        Map<String, Monad<?>> byId = new HashMap<>();
        available.forEach(monad -> byId.putIfAbsent(monad.id(), monad));
        Set<String> named = new LinkedHashSet<>();
        for (String name : Splitter.on('+').trimResults().split(text)) {
            if (byId.containsKey(name)) {
                named.add(name);
            } else if (!name.equals(PURE)) {
                layers.add(Arrays.stream(Layer.values())
                        .filter(layer -> layer.id().equals(name))
                        .findFirst()
                        .orElseThrow(() -> unknown(name, available)));
            }
        }
        if (named.size() > 1) {
            throw new UsageException(Wording.list(List.copyOf(named), "and")
                    + " are both your own; monads do not compose in general, so take one");
        }
        MonadStack stack =
                new MonadStack(named.stream().map(byId::get).findFirst().orElse(BuiltInMonad.PURE), layers);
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

    public static List<String> names(List<Monad<?>> available) {
        return Stream.concat(names().stream(), available.stream().map(Monad::id))
                .distinct()
                .toList();
    }

    private static UsageException unknown(String name, List<Monad<?>> available) {
        if (name.equals(AUTO)) {
            return new UsageException("`auto` stands alone: it chooses every monad of the run");
        }
        return new UsageException((name.isEmpty() ? "a monad's name is missing" : "there is no monad `" + name + "`")
                + "; the monads are " + Wording.list(names(available), "and") + ", joined with `+`");
    }

    /** Why the monad and the layers cannot be combined, if they cannot. */
    public Optional<String> clash() {
        return monad.clash(layers);
    }

    public boolean isBuiltIn() {
        return List.<Monad<?>>of(BuiltInMonad.values()).contains(monad);
    }

    public boolean has(Layer layer) {
        return layers.contains(layer);
    }

    public MonadStack with(Layer layer) {
        return new MonadStack(monad, Sets.union(layers, Set.of(layer)));
    }

    public Optional<Layer> interpreterOf(Operation operation) {
        return layers.stream().filter(layer -> layer.interprets(operation)).findFirst();
    }

    @Override
    public String toString() {
        Stream<String> base = Stream.of(monad.id()).filter(id -> layers.isEmpty() || !id.equals(PURE));
        return Stream.concat(base, layers.stream().map(Layer::id)).distinct().collect(Collectors.joining("+"));
    }
}
