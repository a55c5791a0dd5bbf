package org.eoc.lang.monad;

import com.google.common.base.Splitter;
import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.source.Wording;

/** A combination of monads, such as {@code list+exception}. With no layer it is {@code pure}. */
public record MonadStack(Set<Layer> layers) {
    public static final String AUTO = "auto";
    public static final String PURE = "pure";

    public MonadStack {
        layers = Sets.immutableEnumSet(layers);
    }

    public static MonadStack of(Layer... layers) {
        return new MonadStack(Set.of(layers));
    }

    public static MonadStack parse(String text) throws UsageException {
        Set<Layer> layers = EnumSet.noneOf(Layer.class);
        for (String name : Splitter.on('+').trimResults().split(text)) {
            if (!name.equals(PURE)) {
                layers.add(Arrays.stream(Layer.values()).filter(layer -> layer.id().equals(name)).findFirst().orElseThrow(() -> unknown(name)));
            }
        }
        MonadStack stack = new MonadStack(layers);
        Optional<String> clash = stack.clash();
        if (clash.isPresent()) {
            throw new UsageException(clash.get());
        }
        return stack;
    }

    public static List<String> names() {
        return Stream.concat(Stream.of(PURE), Arrays.stream(Layer.values()).map(Layer::id)).toList();
    }

    private static UsageException unknown(String name) {
        if (name.equals(AUTO)) {
            return new UsageException("`auto` stands alone: it chooses every monad of the run");
        }
        return new UsageException((name.isEmpty() ? "a monad's name is missing" : "there is no monad `" + name + "`")
                + "; the monads are " + Wording.list(names(), "and") + ", joined with `+`");
    }

    /** Why the layers cannot be combined, if they cannot. */
    public Optional<String> clash() {
        List<Layer> choosing = layers.stream().filter(Layer::chooses).toList();
        if (choosing.size() > 1) {
            return Optional.of(Wording.list(choosing, "and") + " each give choice a meaning; take one of them");
        }
        return Stream.of(Layer.LIST, Layer.DISTRIBUTION, Layer.OUTPUT).filter(layer -> has(Layer.IO) && has(layer)).findFirst()
                .map(layer -> "`io` cannot be combined with `" + layer + "`: "
                        + (layer.chooses() ? "branches cannot share the real streams; use `output`" : "both interpret `Console`"));
    }

    public boolean has(Layer layer) {
        return layers.contains(layer);
    }

    public MonadStack with(Layer layer) {
        return new MonadStack(Sets.union(layers, Set.of(layer)));
    }

    /** Whether a run can have several outcomes at once. */
    public boolean branches() {
        return has(Layer.LIST) || has(Layer.DISTRIBUTION);
    }

    public Optional<Layer> interpreterOf(Operation operation) {
        return layers.stream().filter(layer -> layer.interprets(operation)).findFirst();
    }

    @Override
    public String toString() {
        return layers.isEmpty() ? PURE : layers.stream().map(Layer::id).collect(Collectors.joining("+"));
    }
}
