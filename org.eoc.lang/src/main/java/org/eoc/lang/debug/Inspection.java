package org.eoc.lang.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Data;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.MadeUp;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.RefValue;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.StringLiterals;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reference.World;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.trace.Callables;
import org.eoc.lang.trace.Node;
import org.eoc.lang.trace.WrittenTerms;

/** One thing that a debugger shows of a configuration. Its parts and its full text are made on demand. */
public record Inspection(
        String name, String text, String type, Supplier<String> detail, Supplier<List<Inspection>> parts) {
    private static final int MOST_ENTRIES = 1_000;
    /** The types of values other than objects. A getter may give its own {@code this}, which has none to show. */
    private static final Map<Class<?>, String> TYPES =
            Map.of(IntValue.class, "Int", StringValue.class, "String", RefValue.class, "Ref", Variable.class, "");

    /** The operands of the redex, or the result, and then the branch's state. */
    public static List<Inspection> ofRedex(Node node) {
        List<Inspection> shown = new ArrayList<>();
        Computation active = node.running().map(Configuration.Running::active).orElse(null);
        if (active instanceof Call call) {
            shown.addAll(operandsOf(call));
        } else if (active instanceof Return result
                && Callables.arms(result.value()).isEmpty()) {
            shown.add(of("value", result.value()));
        } else if (node.branch().configuration() instanceof Configuration.Thrown thrown) {
            shown.add(of("raised", thrown.exception()));
        } else if (node.branch().configuration() instanceof Configuration.Result result) {
            shown.add(of("result", result.value()));
        }
        shown.add(ofState(node));
        return shown;
    }

    /** As the source has them: a function is no receiver, and the arms of a match are no argument. */
    private static List<Inspection> operandsOf(Call call) {
        if (call.arguments().size() == 1
                && !Callables.arms(call.arguments().get(0)).isEmpty()) {
            return List.of(of(call.method().equals("if") ? "condition" : "subject", call.receiver()));
        }
        Optional<MethodDeclaration> function = Callables.declared(call.receiver());
        List<Inspection> shown = new ArrayList<>();
        List<Value> arguments = call.arguments();
        if (function.filter(Callables::extendsAType).isPresent()) {
            shown.add(of("receiver", arguments.get(0)));
            arguments = arguments.subList(1, arguments.size());
        } else if (function.isEmpty()
                && Callables.arms(call.receiver()).isEmpty()
                && Callables.homeOf(call.receiver()).isEmpty()) {
            shown.add(of("receiver", call.receiver()));
        }
        shown.addAll(numbered(
                "type argument ",
                call.typeArguments(),
                (name, type) -> plain(
                        name,
                        ObjectType.carriedBy(type)
                                .filter(any -> isEffect(call, type))
                                .map(effect -> "! " + effect)
                                .orElseGet(() -> WrittenTerms.TYPES.type(type)))));
        shown.addAll(numbered("argument ", arguments, Inspection::of));
        return shown;
    }

    private static boolean isEffect(Call call, Type argument) {
        return call.receiver().unfolded() instanceof ObjectValue object
                && new Rules()
                        .signatures()
                        .method(object.type(), call.method())
                        .filter(method -> method.type()
                                .typeParameters()
                                .get(call.typeArguments().indexOf(argument))
                                .isEffect())
                        .isPresent();
    }

    static List<Inspection> of(Map<String, Value> variables) {
        return variables.entrySet().stream()
                .map(entry -> of(entry.getKey(), entry.getValue()))
                .toList();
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

    public static Inspection of(String name, Value value) {
        Value unfolded = value.unfolded();
        String type = unfolded instanceof ObjectValue object
                ? Callables.applyOf(object)
                        .map(apply -> WrittenTerms.TYPES.type(ObjectType.function(apply.type())))
                        .orElseGet(() -> WrittenTerms.TYPES.parents(object.parents()))
                : Objects.requireNonNull(TYPES.get(unfolded.getClass()));
        return new Inspection(
                name,
                WrittenTerms.BRIEF.of(value),
                type,
                () -> WrittenTerms.WHOLE.of(unfolded),
                () -> partsOf(unfolded));
    }

    private static List<Inspection> partsOf(Value value) {
        if (!(value instanceof ObjectValue object) || Callables.applyOf(object).isPresent()) {
            return List.of();
        }
        return Data.items(object)
                .map(items -> numbered("item ", items, Inspection::of))
                .or(() -> Data.entries(object, MOST_ENTRIES)
                        .map(entries -> numbered(
                                "item ",
                                entries,
                                (name, entry) -> entry.size() == 1
                                        ? of(name, entry.get(0))
                                        : of(WrittenTerms.BRIEF.of(entry.get(0)), entry.get(1)))))
                .orElseGet(() -> object.methods().stream()
                        .filter(method -> !MadeUp.isHidden(method.name(), method.type()))
                        .map(method -> Data.heldBy(method)
                                .map(held -> of(method.name(), held))
                                .orElseGet(() -> plain(method.name(), WrittenTerms.BRIEF.of(method.body()))))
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
