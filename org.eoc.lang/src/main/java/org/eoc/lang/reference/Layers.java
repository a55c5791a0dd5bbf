package org.eoc.lang.reference;

import java.util.List;
import java.util.Optional;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.RefValue;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.Value;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.monad.Operation;
import org.eoc.lang.monad.Terminal;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reduction.Rule;
import org.eoc.lang.reduction.Stepper;
import org.eoc.lang.source.Span;

/** The paper's {@code run} for the layers that act on one branch: exception, state, output and io. */
record Layers(MonadStack stack, Prelude prelude, Terminal terminal) {
    /** The operation of the magic call, if one of those layers is in the stack and interprets it. */
    Optional<Operation> operationOf(Call call) {
        return Operation.of(((ObjectValue) call.receiver().unfolded()).parents(), call.method(), prelude)
                .filter(operation -> stack.interpreterOf(operation)
                        .filter(layer -> !layer.chooses())
                        .isPresent());
    }

    Branch run(Operation operation, Stepper.Unhandled magic, World world) {
        Call call = magic.call();
        List<Value> arguments = call.arguments();
        return switch (operation) {
            case THROW, FAIL -> new Branch(world, new Configuration.Thrown(call.receiver()), List.of(Rule.MGC));
            case NEW -> {
                RefValue cell =
                        new RefValue(world.heap().size(), call.typeArguments().get(0));
                yield new Branch(world.with(cell.address(), arguments.get(0)), magic.mgc(cell));
            }
            case GET -> new Branch(world, magic.mgc(world.heap().get(addressOf(arguments.get(0)))));
            case SET ->
                new Branch(world.with(addressOf(arguments.get(0)), arguments.get(1)), magic.mgc(prelude.unit()));
            case PRINT ->
                new Branch(
                        print(((StringValue) arguments.get(0).unfolded()).value(), world), magic.mgc(prelude.unit()));
            case READ_LINE -> new Branch(world, magic.mgc(readLine(call.span())));
            case CHOOSE, RANGE, REJECT, FLIP -> throw new IllegalArgumentException("choice is the monad's");
        };
    }

    private static int addressOf(Value cell) {
        return ((RefValue) cell.unfolded()).address();
    }

    private World print(String text, World world) {
        if (stack.has(Layer.OUTPUT)) {
            return new World(world.heap(), world.output().append(text));
        }
        terminal.print(text);
        return world;
    }

    private Value readLine(Span span) {
        return terminal.readLine()
                .map(line -> prelude.some(prelude.stringType(), new StringValue(line), span))
                .orElseGet(() -> prelude.object("None", prelude.stringType()));
    }
}
