package leastcost;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eoc.api.monad.Alternative;
import org.eoc.api.monad.MagicCall;
import org.eoc.api.monad.Task;
import org.eoc.api.monad.UserMonad;

/** The tropical monad: each task with the least cost at which it is reached. */
public final class LeastCost implements UserMonad<Map<Task, BigInteger>> {
    @Override
    public String name() {
        return "cost";
    }

    @Override
    public Set<String> magicMethods() {
        return Set.of("Cost.pay", "Chooser.choose", "Search.reject");
    }

    @Override
    public Map<Task, BigInteger> unit(Task task) {
        return Map.of(task, BigInteger.ZERO);
    }

    @Override
    public Map<Task, BigInteger> bind(Map<Task, BigInteger> first, Function<Task, Map<Task, BigInteger>> rest) {
        Map<Task, BigInteger> cheapest = new LinkedHashMap<>();
        first.forEach((task, paid) ->
                rest.apply(task).forEach((next, more) -> cheapest.merge(next, paid.add(more), BigInteger::min)));
        return cheapest;
    }

    @Override
    public Map<Task, BigInteger> run(MagicCall call) {
        Map<Task, BigInteger> next = new LinkedHashMap<>();
        if ("Cost.pay".equals(call.name())) {
            next.put(call.resume(), call.arguments().get(0).asInt());
        } else if ("Chooser.choose".equals(call.name())) {
            next.put(call.resume(true), BigInteger.ZERO);
            next.put(call.resume(false), BigInteger.ZERO);
        }
        return next;
    }

    @Override
    public List<Alternative> observe(Map<Task, BigInteger> element) {
        return element.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(entry -> Alternative.of("cost " + entry.getValue(), entry.getKey()))
                .toList();
    }
}
