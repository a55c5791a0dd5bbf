package org.eoc.lang.monad;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.api.monad.Task;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Value;
import org.eoc.lang.source.Wording;

/** The built-in monads of choice. Each has weighted lists as elements, and its own meaning for a {@link Choice}. */
enum BuiltInMonad implements Monad<BuiltInMonad.Weighted> {
    PURE(Optional.empty()),
    LIST(Optional.of(Layer.LIST), Trait.BRANCHES, Trait.LISTS),
    DISTRIBUTION(Optional.of(Layer.DISTRIBUTION), Trait.BRANCHES, Trait.WEIGHS),
    SAMPLE(Optional.of(Layer.SAMPLE));

    private final Optional<Layer> layer;
    private final Set<Trait> traits;

    /** An element. */
    record Weighted(Iterable<Line<Task>> lines, BigFraction rejected) {}

    BuiltInMonad(Optional<Layer> layer, Trait... traits) {
        this.layer = layer;
        this.traits = EnumSet.of(Trait.COMPILES, traits);
    }

    /** That of the first layer that chooses. */
    static BuiltInMonad of(Set<Layer> layers) {
        return Arrays.stream(values())
                .filter(monad -> monad.layer.filter(layers::contains).isPresent())
                .findFirst()
                .orElse(PURE);
    }

    @Override
    public Weighted unit(Task task) {
        return new Weighted(List.of(Line.of(task, BigFraction.ONE)), BigFraction.ZERO);
    }

    /** Takes each line's step at once, but leaves the lines that come of it to be computed on demand. */
    @Override
    public Weighted bind(Weighted element, Function<Task, Weighted> rest) {
        List<Iterable<Line<Task>>> parts = new ArrayList<>();
        BigFraction rejected = element.rejected;
        for (Line<Task> line : element.lines) {
            Weighted next = rest.apply(line.task().orElseThrow());
            parts.add(Iterables.transform(next.lines, child -> child.scaled(line.weight())));
            rejected = next.rejected.isZero()
                    ? rejected
                    : rejected.add(line.weight().multiply(next.rejected));
        }
        return new Weighted(Iterables.concat(parts), rejected);
    }

    @Override
    public Weighted run(Step.Magic<?> magic) {
        Choice choice = Choice.of(magic.call()).orElseThrow();
        Iterable<Line<Value>> answers =
                this == SAMPLE ? drawn(choice, magic.prelude(), magic.dice()) : all(choice, magic.prelude());
        return new Weighted(
                Iterables.transform(answers, answer -> answer.map(magic.resume()::apply)),
                has(Trait.WEIGHS) && Iterables.isEmpty(answers) ? BigFraction.ONE : BigFraction.ZERO);
    }

    private Iterable<Line<Value>> all(Choice choice, Prelude prelude) {
        if (choice instanceof Choice.Coin coin) {
            return Lists.transform(
                    coin.sides(),
                    side -> Line.of(prelude.bool(side), has(Trait.WEIGHS) ? coin.chanceOf(side) : BigFraction.ONE));
        }
        Choice.Range range = (Choice.Range) choice;
        return Iterables.transform(
                range.members(),
                member -> Line.of(
                        new IntValue(member),
                        has(Trait.WEIGHS) ? BigFraction.of(BigInteger.ONE, range.size()) : BigFraction.ONE));
    }

    private static List<Line<Value>> drawn(Choice choice, Prelude prelude, Dice dice) {
        Optional<Value> drawn = choice instanceof Choice.Coin coin
                ? Optional.of(prelude.bool(dice.toss(coin)))
                : dice.roll((Choice.Range) choice).map(IntValue::new);
        return drawn.map(value -> List.of(Line.of(value, BigFraction.ONE))).orElse(List.of());
    }

    @Override
    public Iterable<Line<Task>> observe(Weighted element) {
        return element.lines;
    }

    @Override
    public Weighted restrict(Weighted element, List<Line<Task>> lines) {
        return new Weighted(lines, element.rejected);
    }

    @Override
    public boolean isWider(Weighted element, int most) {
        return !Iterables.isEmpty(Iterables.skip(element.lines, most));
    }

    @Override
    public BigFraction rejected(Weighted element) {
        return element.rejected;
    }

    @Override
    public String id() {
        return layer.map(Layer::id).orElse(MonadStack.PURE);
    }

    @Override
    public boolean interprets(List<NominalType> parents, String method, Prelude prelude) {
        return layer.flatMap(own -> Operation.named(method).filter(own::interprets))
                .filter(operation -> operation.isOn(parents, prelude))
                .isPresent();
    }

    @Override
    public boolean isDefinedAt(Call call, Prelude prelude) {
        return Monad.super.isDefinedAt(call, prelude) && Choice.of(call).isPresent();
    }

    @Override
    public Optional<String> clash(Set<Layer> layers) {
        List<Layer> choosing = layers.stream().filter(Layer::chooses).toList();
        if (choosing.size() > 1) {
            return Optional.of(Wording.list(choosing, "and") + " each give choice a meaning; take one of them");
        }
        return Stream.of(Layer.LIST, Layer.DISTRIBUTION, Layer.OUTPUT)
                .filter(other -> layers.contains(Layer.IO) && layers.contains(other))
                .findFirst()
                .map(other -> "`io` cannot be combined with `" + other + "`: "
                        + (other.chooses()
                                ? "branches cannot share the real streams; use `output`"
                                : "both interpret `Console`"));
    }

    @Override
    public boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
