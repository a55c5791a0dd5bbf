package org.eoc.lang.monad;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Value;

/**
 * The layers {@code list}, {@code distribution} and {@code sample}, which differ in what they make of a {@link Choice}.
 */
final class ChoiceInterpreter implements Interpreter {
    private final Function<Choice, Action<Value>> meaning;

    private ChoiceInterpreter(Function<Choice, Action<Value>> meaning) {
        this.meaning = meaning;
    }

    static Interpreter listing(Prelude prelude) {
        return new ChoiceInterpreter(choice -> world ->
                Iterables.transform(alternatives(choice, prelude), option -> Branch.of(world, option.getKey())));
    }

    static Interpreter weighing(Prelude prelude) {
        return new ChoiceInterpreter(choice -> world -> Iterables.transform(
                alternatives(choice, prelude),
                option -> new Branch<>(option.getValue(), world, new Ending.Normal<>(option.getKey()))));
    }

    static Interpreter sampling(Prelude prelude, Dice dice) {
        return new ChoiceInterpreter(choice -> world -> {
            Optional<Value> drawn = choice instanceof Choice.Coin coin
                    ? Optional.of(prelude.bool(dice.toss(coin)))
                    : dice.roll((Choice.Range) choice).map(IntValue::new);
            return drawn.map(value -> Branch.of(world, value)).stream().toList();
        });
    }

    @Override
    public Optional<Action<Value>> run(Operation operation, Call call) {
        Optional<? extends Choice> choice = switch (operation) {
            case CHOOSE -> Optional.of(Choice.FAIR_COIN);
            case RANGE -> Optional.of(new Choice.Range(integer(call, 0), integer(call, 1)));
            case FLIP -> Choice.Coin.of(integer(call, 0), integer(call, 1));
            default -> Optional.of(Choice.NOTHING);
        };
        return choice.map(meaning);
    }

    private static Iterable<Map.Entry<Value, BigFraction>> alternatives(Choice choice, Prelude prelude) {
        if (choice instanceof Choice.Coin coin) {
            return Lists.transform(coin.sides(), side -> Map.entry(prelude.bool(side), coin.chanceOf(side)));
        }
        Choice.Range range = (Choice.Range) choice;
        return Iterables.transform(
                range.members(),
                member -> Map.entry(new IntValue(member), BigFraction.of(BigInteger.ONE, range.size())));
    }

    private static BigInteger integer(Call call, int index) {
        return ((IntValue) call.arguments().get(index).unfolded()).value();
    }
}
