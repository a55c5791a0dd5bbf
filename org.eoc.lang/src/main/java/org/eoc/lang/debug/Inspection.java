package org.eoc.lang.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Data;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.RefValue;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.StringLiterals;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.TermPrinter;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reference.World;
import org.eoc.lang.trace.Node;

/** One thing that a debugger shows of a configuration. Its parts and its full text are made on demand. */
public record Inspection(
        String name, String text, String type, Supplier<String> detail, Supplier<List<Inspection>> parts) {
    private static final int LARGEST_IN_FULL = 2_000;
    /** The types of values other than objects. A getter may give its own {@code this}, which has none to show. */
    private static final Map<Class<?>, String> TYPES =
            Map.of(IntValue.class, "Int", StringValue.class, "String", RefValue.class, "Ref", Variable.class, "");

    /** The operands of the redex, or the result, and then the branch's state. */
    public static List<Inspection> ofRedex(Node node) {
        List<Inspection> shown = new ArrayList<>();
        Computation active = node.running().map(Configuration.Running::active).orElse(null);
        if (active instanceof Call call) {
            shown.add(of("receiver", call.receiver()));
            shown.addAll(
                    numbered("type argument ", call.typeArguments(), (name, type) -> plain(name, type.toString())));
            shown.addAll(numbered("argument ", call.arguments(), Inspection::of));
        } else if (active instanceof Return result) {
            shown.add(of("value", result.value()));
        } else if (node.branch().configuration() instanceof Configuration.Thrown thrown) {
            shown.add(of("raised", thrown.exception()));
        } else if (node.branch().configuration() instanceof Configuration.Result result) {
            shown.add(of("result", result.value()));
        }
        shown.add(ofState(node));
        return shown;
    }

    public static Inspection ofState(Node node) {
        World world = node.branch().world();
        String summary = node.world();
        return new Inspection(
                "state", summary.isEmpty() ? "no cells, no output" : summary, "", () -> summary, () -> Stream.concat(
                                IntStream.range(0, world.heap().size())
                                        .mapToObj(address ->
                                                of("#" + address, world.heap().get(address))),
                                Stream.of(world.output().text())
                                        .filter(text -> !text.isEmpty())
                                        .map(text -> plain("output", StringLiterals.quote(text))))
                        .toList());
    }

    private static Inspection of(String name, Value value) {
        Value unfolded = value.unfolded();
        String type = unfolded instanceof ObjectValue object
                ? TypePrinter.ABRIDGED.parents(object.parents())
                : Objects.requireNonNull(TYPES.get(unfolded.getClass()));
        return new Inspection(
                name,
                TermPrinter.brief(value),
                type,
                () -> TermPrinter.upTo(unfolded, LARGEST_IN_FULL),
                () -> partsOf(unfolded));
    }

    private static List<Inspection> partsOf(Value value) {
        if (!(value instanceof ObjectValue object)) {
            return List.of();
        }
        return Data.items(object)
                .map(items -> numbered("item ", items, Inspection::of))
                .orElseGet(() -> object.methods().stream()
                        .map(method -> Data.heldBy(method)
                                .map(held -> of(method.name(), held))
                                .orElseGet(() -> plain(method.name(), TermPrinter.brief(method.body()))))
                        .toList());
    }

    private static Inspection plain(String name, String text) {
        return new Inspection(name, text, "", () -> text, List::of);
    }

    private static <T> List<Inspection> numbered(
            String prefix, List<T> items, BiFunction<String, T, Inspection> inspect) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> inspect.apply(prefix + (i + 1), items.get(i)))
                .toList();
    }
}
