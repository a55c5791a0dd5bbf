package org.eoc.lang.elaboration.expressions;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.declarations.Annotations;
import org.eoc.lang.elaboration.facts.CallSite;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.elaboration.facts.Raised;
import org.eoc.lang.elaboration.facts.Typed;
import org.eoc.lang.elaboration.inference.Expected;
import org.eoc.lang.elaboration.inference.Inference;
import org.eoc.lang.elaboration.inference.Joins;
import org.eoc.lang.elaboration.sugar.CoreBuilder;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.syntax.Nodes;

/** A function or a case that is named and not called means {@code fun(a…) => f(a…)}. */
record FunctionValues(FileContext file, Annotations annotations, Calls calls, CoreBuilder core) {
    Typed of(Expr node, Nominal name, Expected expected) {
        Named target = name.getTarget();
        Place place = file.place(node);
        CallSite unsized = new CallSite(node, ObjectType.APPLY, Nodes.nameOf(target), place, name.getTypeArgs(), 0, "");
        Optional<Callee> callee = calls.calleeOf(target, unsized);
        if (callee.isEmpty()) {
            return Typed.invalid(place);
        }
        MethodType own = callee.get().signature().type();
        Optional<MethodType> wanted = file.rules()
                .signatures()
                .method(expected.type(), ObjectType.APPLY)
                .map(MethodSignature::type)
                .filter(type -> type.typeParameters().isEmpty()
                        && type.parameters().size() == own.parameters().size());
        Expected result = wanted.map(type -> Expected.hint(type.result())).orElse(Expected.NOTHING);
        List<Type> types = parameterTypes(own, name, wanted, result);
        List<Variable> variables = Mapping.of(
                own.parameterNames(),
                parameter -> Variable.named(parameter.equals(Variable.WILDCARD) ? "a" : parameter));
        List<Operand> arguments = Streams.zip(
                        variables.stream(),
                        types.stream(),
                        (variable, type) -> Operand.of(node, Typed.of(variable, type, place)))
                .toList();
        CallSite site =
                new CallSite(node, ObjectType.APPLY, unsized.label(), place, name.getTypeArgs(), types.size(), "");
        Typed call = calls.invoke(site, callee.get(), arguments, result).close();
        if (call.type() == InvalidType.INSTANCE) {
            return call;
        }
        Type outcome = wanted.map(MethodType::result)
                .filter(type -> Expected.isKnown(type) && file.isSubtype(call.type(), type))
                .orElseGet(() -> new Joins(file).widened(call.type()));
        return core.function(variables, types, call, outcome, place);
    }

    /**
     * Those that are expected, where the function takes them; or else its own, at the type arguments that its use
     * suggests.
     */
    private List<Type> parameterTypes(MethodType own, Nominal name, Optional<MethodType> wanted, Expected result) {
        Annotations.Partial<List<Type>> written =
                annotations.partial(() -> annotations.arguments(name.getTypeArgs(), own.typeParameters()));
        boolean isWritten = !written.pattern().isEmpty()
                && written.pattern().size() == own.typeParameters().size();
        List<TypeVariable> unknowns = isWritten ? written.unknowns() : Inference.fresh(own.typeParameters());
        MethodType pattern = own.instantiate(isWritten ? written.pattern() : unknowns);
        List<Type> offered = wanted.map(MethodType::parameters)
                .orElseGet(() -> Collections.nCopies(own.parameters().size(), Expected.HOLE));
        Inference inference = new Inference(file, unknowns);
        inference.guess(pattern.result(), result);
        Streams.forEachPair(offered.stream(), pattern.parameters().stream(), (type, parameter) -> {
            if (Expected.isKnown(type)) {
                inference.below(type, parameter);
            }
        });
        TypeSubstitution solution =
                TypeSubstitution.of(unknowns, inference.solve(file.place(name.eContainer()), Nodes.nameUsedBy(name)));
        return Streams.zip(
                        offered.stream(),
                        solution.apply(pattern.parameters()).stream(),
                        (type, parameter) ->
                                Expected.isKnown(type) && (file.trial().isPresent() || file.isSubtype(type, parameter))
                                        ? type
                                        : file.rules().simplification().within(parameter))
                .toList();
    }

    /**
     * A function of a type {@code F} fits by its bound's effect. Passed as {@code fun(a…) => f(a…)}, it has {@code
     * F.apply}.
     */
    static Typed withOwnEffect(FileContext file, Typed argument, Type parameter, MethodType declared) {
        Optional<MethodType> apply = file.rules()
                .signatures()
                .method(argument.type(), ObjectType.APPLY)
                .map(MethodSignature::type)
                .filter(type -> type.typeParameters().isEmpty());
        boolean isWanted = parameter instanceof ObjectType object
                && object.asFunction().isPresent()
                && Iterables.any(
                        Iterables.concat(parameter.freeVariables(), declared.typeParameters()), TypeVariable::isEffect);
        if (apply.isEmpty() || !isWanted) {
            return argument;
        }
        CoreBuilder core = new CoreBuilder(file);
        Place place = argument.place();
        Variable function = argument.term() instanceof Variable variable ? variable : Variable.temporary();
        List<Variable> parameters = Mapping.of(apply.get().parameterNames(), Variable::named);
        List<Typed> all = Lists.newArrayList(Typed.of(function, argument.type(), place));
        Streams.forEachPair(
                parameters.stream(),
                apply.get().parameters().stream(),
                (variable, type) -> all.add(Typed.of(variable, type, place)));
        Raised raised = Raised.at(((TypeVariable) argument.type()).asEffect(), place);
        Typed call = core.call(all, ObjectType.APPLY, List.of(), apply.get().result(), raised, place.span(), place);
        Typed wrapped = core.function(parameters, apply.get().parameters(), call, call.type(), place);
        return function == argument.term() ? wrapped : core.sequence(function, argument, wrapped, place);
    }
}
