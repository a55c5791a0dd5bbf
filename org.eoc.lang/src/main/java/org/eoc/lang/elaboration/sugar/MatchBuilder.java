package org.eoc.lang.elaboration.sugar;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.elaboration.facts.Raised;
import org.eoc.lang.elaboration.facts.Typed;

/**
 * Turns a decision tree that misses nothing into calls of {@code match}. An arm at several leaves, and what several
 * cases share, becomes a function that each of them calls, so no code is there twice.
 */
public final class MatchBuilder {
    private final FileContext file;
    private final CoreBuilder core;
    private final DecisionTree tree;
    private final List<Arm> arms;
    private final Type type;
    private final Place written;

    /** That of the tests, so that the debugger goes from the subject straight to a guard or an arm. */
    private final Place place;

    private final Map<DecisionTree.Subject, Variable> variables = new HashMap<>();
    private final Set<DecisionTree.Subject> needed = new HashSet<>();

    /** For each guard and body that is shared, the function that it has become. */
    private final Map<Typed, Typed> shared = new IdentityHashMap<>();

    /** An arm, with the types of its variables. */
    public record Arm(Map<Variable, Type> variables, Optional<Typed> guard, Typed body) {}

    public MatchBuilder(FileContext file, DecisionTree tree, List<Arm> arms, Type type, Place place) {
        this.file = file;
        this.core = new CoreBuilder(file);
        this.tree = tree;
        this.arms = arms;
        this.type = type;
        this.written = place;
        this.place = place.unwritten();
    }

    /** The subject, or the parts of a tuple that is written in place, each with its expression. */
    public Typed build(Map<DecisionTree.Subject, Typed> subjects) {
        Map<Variable, Typed> bindings = new LinkedHashMap<>();
        subjects.forEach((subject, operand) -> {
            if (operand.term() instanceof Variable variable) {
                variables.put(subject, variable);
            }
        });
        name(tree.top());
        subjects.forEach((subject, operand) -> {
            if (!(operand.term() instanceof Variable)) {
                if (needed.contains(subject)) {
                    variables.putIfAbsent(
                            subject, Variable.temporary(operand.place().span()));
                }
                bindings.put(variableOf(subject), operand.withType(subject.type()));
            }
        });
        for (int i = 0; i < arms.size(); i++) {
            Arm arm = arms.get(i);
            if (tree.uses(i) > 1) {
                arm.guard()
                        .ifPresent(guard ->
                                share(guard, arm.variables(), file.prelude().boolType(), bindings));
                share(arm.body(), arm.variables(), type, bindings);
            }
        }
        Typed whole = after(bindings, term(tree.top()));
        return new Typed(placed(whole.computation()), type, raisedBy(subjects.values(), arms), written);
    }

    /** The first step stands for the whole match, unless it is the subject's own. */
    private Computation placed(Computation term) {
        if (term.span().isWritten()) {
            return term;
        }
        if (term instanceof Do sequence) {
            return new Do(placed(sequence.first()), sequence.sequel(), written.span());
        }
        return term instanceof Call call
                ? new Call(call.receiver(), call.method(), call.typeArguments(), call.arguments(), written.span())
                : new Return(((Return) term).value(), written.span());
    }

    /** In the order of the source, and with the arms that no value reaches. */
    public static Raised raisedBy(Collection<Typed> subjects, List<Arm> arms) {
        return Stream.concat(
                        subjects.stream(),
                        arms.stream().flatMap(arm -> Stream.concat(arm.guard().stream(), Stream.of(arm.body()))))
                .map(Typed::raised)
                .reduce(Raised.NOTHING, Raised::then);
    }

    /** Finds the parts that are used. One that an arm names takes that name; a shared arm binds its own anew. */
    private void name(DecisionTree.Node node) {
        if (node instanceof DecisionTree.Take take) {
            needed.addAll(take.bound().values());
            take.bound()
                    .forEach((variable, subject) -> variables.putIfAbsent(
                            subject,
                            tree.uses(take.arm()) == 1 ? variable : Variable.ofPattern(variable.name(), place.span())));
            take.otherwise().ifPresent(this::name);
        } else if (node instanceof DecisionTree.Switch test) {
            needed.add(test.subject());
            test.branches().values().forEach(branch -> name(branch.next()));
            test.otherwise().ifPresent(this::name);
        } else {
            DecisionTree.Compare test = (DecisionTree.Compare) node;
            needed.add(test.subject());
            test.branches().values().forEach(this::name);
            name(test.otherwise());
        }
    }

    private Variable variableOf(DecisionTree.Subject subject) {
        return variables.computeIfAbsent(
                subject, key -> needed.contains(subject) ? Variable.temporary() : Variable.wildcard());
    }

    private Typed use(DecisionTree.Subject subject) {
        return Typed.of(variableOf(subject), subject.type(), place);
    }

    private Typed after(Map<Variable, Typed> bindings, Typed rest) {
        Typed whole = rest;
        for (Map.Entry<Variable, Typed> binding : Lists.reverse(List.copyOf(bindings.entrySet()))) {
            whole = core.sequence(binding.getKey(), binding.getValue(), whole, place);
        }
        return whole;
    }

    private void share(Typed code, Map<Variable, Type> parameters, Type result, Map<Variable, Typed> bindings) {
        Typed function = core.function(
                Variable.ofArm(place.span()),
                List.copyOf(parameters.keySet()),
                List.copyOf(parameters.values()),
                code,
                result,
                place);
        Variable name = Variable.temporary();
        bindings.put(name, function);
        shared.put(code, Typed.of(name, function.type(), place));
    }

    /** The code itself, or a call of the function that it has become. */
    private Typed reach(Typed code, List<Typed> arguments) {
        return shared.containsKey(code)
                ? core.call(
                        Lists.asList(shared.get(code), arguments.toArray(Typed[]::new)),
                        ObjectType.APPLY,
                        List.of(),
                        code.type(),
                        code.raised(),
                        place.span(),
                        place)
                : code;
    }

    private Typed term(DecisionTree.Node node) {
        if (node instanceof DecisionTree.Take take) {
            return take(take);
        }
        return node instanceof DecisionTree.Switch test ? cases(test) : literals((DecisionTree.Compare) node);
    }

    private Typed take(DecisionTree.Take take) {
        Arm arm = arms.get(take.arm());
        List<Typed> parts = arm.variables().keySet().stream()
                .map(variable -> use(take.bound().get(variable)))
                .toList();
        Typed body = reach(arm.body(), parts);
        Typed taken = arm.guard()
                .map(guard -> core.conditional(
                        reach(guard, parts).withType(file.prelude().boolType()),
                        body,
                        term(take.otherwise().orElseThrow()),
                        type,
                        place))
                .orElse(body);
        Map<Variable, Typed> aliases = new LinkedHashMap<>();
        take.bound().forEach((variable, subject) -> {
            if (tree.uses(take.arm()) == 1 && variableOf(subject) != variable) {
                aliases.put(variable, use(subject));
            }
        });
        return after(aliases, taken);
    }

    private Typed literals(DecisionTree.Compare test) {
        Typed rest = term(test.otherwise());
        for (Map.Entry<Value, DecisionTree.Node> branch :
                Lists.reverse(List.copyOf(test.branches().entrySet()))) {
            Map<Variable, Typed> bindings = new LinkedHashMap<>();
            Type ofLiteral = branch.getKey() instanceof IntValue
                    ? file.prelude().intType()
                    : file.prelude().stringType();
            Typed isEqual = core.pureCall(
                    List.of(seenAt(test.subject(), ofLiteral, bindings), literal(branch.getKey(), ofLiteral)),
                    "equals",
                    file.prelude().boolType(),
                    place);
            rest = after(bindings, core.conditional(isEqual, term(branch.getValue()), rest, type, place));
        }
        return rest;
    }

    /** The source has no negative literals, and the core must be one that it can write. */
    private Typed literal(Value value, Type own) {
        return value instanceof IntValue number && number.value().signum() < 0
                ? core.pureCall(List.of(core.integer(number.value().negate(), place)), "negate", own, place)
                : Typed.of(value, own, place);
    }

    /** A call on a type variable would have that variable's effect. */
    private Typed seenAt(DecisionTree.Subject subject, Type seen, Map<Variable, Typed> bindings) {
        if (!(subject.type() instanceof TypeVariable)) {
            return use(subject);
        }
        Variable view = Variable.temporary();
        bindings.put(view, use(subject).withType(seen));
        return Typed.of(view, seen, place);
    }

    private Typed cases(DecisionTree.Switch test) {
        Map<Variable, Typed> bindings = new LinkedHashMap<>();
        if (!test.subject().parts().isEmpty()) {
            return term(Iterables.getOnlyElement(test.branches().values()).next());
        }
        Typed subject =
                seenAt(test.subject(), new NominalType(test.data().declaration(), test.arguments()).asType(), bindings);
        if (test.data().visitor().isEmpty()) {
            DecisionTree.Branch only = Iterables.getOnlyElement(test.branches().values());
            Streams.forEachPair(test.data().cases().get(0).fields().stream(), only.fields().stream(), (field, part) -> {
                if (needed.contains(part)) {
                    bindings.put(variableOf(part), core.pureCall(List.of(subject), field, part.type(), place));
                }
            });
            return after(bindings, term(only.next()));
        }
        Optional<Typed> otherwise = test.otherwise().map(this::term);
        if (test.data().cases().size() - test.branches().size() > 1) {
            otherwise = otherwise.map(code -> code.withType(type));
            share(otherwise.orElseThrow(), Map.of(), type, bindings);
        }
        return after(bindings, dispatch(test, subject, otherwise.map(code -> reach(code, List.of()))));
    }

    private Typed dispatch(DecisionTree.Switch test, Typed subject, Optional<Typed> otherwise) {
        List<MethodDefinition> methods = new ArrayList<>();
        Raised raised = Raised.NOTHING;
        for (DataType.Case each : test.data().cases()) {
            DecisionTree.Branch branch = test.branches().get(each);
            Typed body = branch == null ? otherwise.orElseThrow() : term(branch.next());
            List<Variable> fields = branch == null
                    ? Mapping.of(each.fields(), field -> Variable.wildcard())
                    : Mapping.of(branch.fields(), this::variableOf);
            MethodType signature =
                    new MethodType(List.of(), each.fields(), each.fieldTypes(test.arguments()), type, body.effect());
            methods.add(new MethodDefinition(
                    each.visit(), signature, Variable.ofArm(each.declaration().span()), fields, body.computation()));
            raised = raised.then(body.raised());
        }
        List<Type> arguments =
                Stream.concat(test.arguments().stream(), Stream.of(type)).toList();
        ObjectValue visitor =
                new ObjectValue(List.of(new NominalType(test.data().visitor().orElseThrow(), arguments)), methods);
        return core.call(
                List.of(subject, Typed.of(visitor, visitor.type(), place)),
                test.data().dispatch(),
                List.of(type, visitor.type()),
                type,
                raised,
                place.span(),
                place);
    }
}
