package org.eoc.lang.monad;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.RefValue;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.Value;

/** The layers that do not branch. */
final class Interpreters {
    private Interpreters() {}

    static Interpreter exception() {
        return (operation, call) -> Optional.of(
                world -> List.of(new Branch<>(BigFraction.ONE, world, new Ending.Thrown<>(call.receiver()))));
    }

    static Interpreter state(Prelude prelude) {
        return (operation, call) -> Optional.of(world -> {
            Heap<Value> heap = world.heap();
            Value first = call.arguments().get(0);
            if (operation == Operation.NEW) {
                RefValue ref = new RefValue(heap.size(), call.typeArguments().get(0));
                return only(new World(heap.set(ref.address(), first), world.output()), ref);
            }
            int address = ((RefValue) first.unfolded()).address();
            return operation == Operation.GET
                    ? only(world, heap.get(address))
                    : only(new World(heap.set(address, call.arguments().get(1)), world.output()), prelude.unit());
        });
    }

    static Interpreter output(Prelude prelude) {
        return (operation, call) -> Optional.of(world ->
                only(new World(world.heap(), world.output().append(textOf(call))), prelude.unit()));
    }

    static Interpreter io(Prelude prelude, Terminal terminal) {
        return (operation, call) -> Optional.of(world -> {
            if (operation == Operation.PRINT) {
                terminal.print(textOf(call));
                return only(world, prelude.unit());
            }
            return only(
                    world,
                    terminal.readLine()
                            .map(line -> prelude.some(prelude.stringType(), new StringValue(line), call.span()))
                            .orElseGet(() -> prelude.object("None", prelude.stringType())));
        });
    }

    private static String textOf(Call print) {
        return ((StringValue) print.arguments().get(0).unfolded()).value();
    }

    private static List<Branch<Value>> only(World world, Value value) {
        return List.of(Branch.of(world, value));
    }
}
