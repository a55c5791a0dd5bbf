package client;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eoc.api.monad.Alternative;
import org.eoc.api.monad.Datum;
import org.eoc.api.monad.MagicCall;
import org.eoc.api.monad.Task;
import org.eoc.api.monad.UserMonad;

/** A monad that uses every member of {@code org.eoc.api.monad}: alternatives, each with a log as its label. */
public final class Ledger implements UserMonad<List<Alternative>> {
    @Override
    public String name() {
        return "ledger";
    }

    @Override
    public Set<String> magicMethods() {
        return Set.of("Ledger.note", "Ledger.balance", "Ledger.owner", "Ledger.audit", "Ledger.echo", "Ledger.close");
    }

    @Override
    public List<Alternative> unit(Task task) {
        return List.of(new Alternative("", Optional.of(task)));
    }

    @Override
    public List<Alternative> bind(List<Alternative> first, Function<Task, List<Alternative>> rest) {
        return first.stream()
                .flatMap(line -> line.task().isEmpty()
                        ? Stream.of(line)
                        : rest.apply(line.task().get()).stream()
                                .map(next -> new Alternative(line.label() + next.label(), next.task())))
                .toList();
    }

    @Override
    public List<Alternative> run(MagicCall call) {
        List<Datum> given = call.arguments();
        return switch (call.name()) {
            case "Ledger.note" -> {
                String entry = given.get(0).asString() + " " + given.get(1).asInt();
                yield List.of(Alternative.of(entry + (given.get(2).asBool() ? "!" : ""), call.resume()));
            }
            case "Ledger.balance" -> unit(call.resume(BigInteger.TEN));
            case "Ledger.owner" -> unit(call.resume("Ada"));
            case "Ledger.audit" ->
                List.of(Alternative.of(" passed", call.resume(true)), Alternative.of(" failed", call.resume(false)));
            case "Ledger.echo" -> unit(call.resume(given.get(0)));
            default -> List.of(Alternative.ended(" and closed"));
        };
    }

    @Override
    public List<Alternative> observe(List<Alternative> element) {
        return element;
    }
}
