package org.eoc.lang.ide.assist;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.Lineage;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.ElaborationCache;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.elaboration.inference.Expected;
import org.eoc.lang.eoc.CaseDecl;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.FunctionDecl;
import org.eoc.lang.eoc.LocalFunction;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.eoc.TypeParam;
import org.eoc.lang.eoc.ValDecl;
import org.eoc.lang.ide.symbols.Descriptions;
import org.eoc.lang.ide.symbols.SymbolKind;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.scoping.PreludeSource;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Nodes;

/** Makes the proposal for a name that is in scope. */
final class NameProposals {
    private final ElaborationCache elaborations;
    private final Probe probe;
    private final TypeTable table;
    private final Rules rules = new Rules();

    NameProposals(ElaborationCache elaborations, Probe probe) {
        this.elaborations = elaborations;
        this.probe = probe;
        this.table = probe.table();
    }

    /** That of the name alone, unless it names a function. */
    Optional<Type> typeOf(Named target) {
        if (target instanceof TypeDecl || target instanceof CaseDecl) {
            return Optional.of(elaborations.declarationOf(target).selfType().asType());
        }
        return target instanceof Method method
                ? new Descriptions(table).selfOf(method)
                : target instanceof ValDecl val ? elaborations.typeOf(val) : table.type(target);
    }

    /** For a function, or a case with fields. */
    Optional<MethodType> callable(Named target) {
        if (target instanceof FunctionDecl function) {
            return Optional.of(probe.annotations().function(function).type());
        }
        return target instanceof LocalFunction
                ? table.signature(target).map(MethodSignature::type)
                : probe.annotations()
                        .caseOf(target)
                        .filter(made -> !made.fields().isEmpty())
                        .map(DataType.Case::constructor);
    }

    /** What can be called comes with its arguments, unless they are there or a function is wanted. */
    Proposal inExpression(String text, Named target, Optional<Type> wanted, boolean hasArguments) {
        MethodType type = callable(target).orElse(null);
        if (type == null) {
            return of(text, target, wanted);
        }
        boolean isPassed = wanted.flatMap(goal -> rules.signatures().method(goal, ObjectType.APPLY))
                        .isPresent()
                && rules.signatures().method(type.result(), ObjectType.APPLY).isEmpty();
        boolean fits = wanted.filter(goal ->
                        !(type.result() instanceof TypeVariable) && mayFit(type.result(), type.typeParameters(), goal))
                .isPresent();
        return Proposal.of(
                        text,
                        new Descriptions(table).header(new MethodSignature(Kind.DEF, type)),
                        SymbolKind.of(target),
                        hasArguments || isPassed ? text : text + Snippet.fields(type.parameterNames()),
                        fits && rankOf(target) != Proposal.PRELUDE ? Proposal.WANTED : rankOf(target))
                .documented(() -> Descriptions.documentation(target));
    }

    /**
     * Whether the type can be below the goal, at some arguments for the parameters and for what the goal leaves open.
     */
    boolean mayFit(Type type, List<TypeVariable> parameters, Type goal) {
        return type != InvalidType.INSTANCE
                && rules.subtyping()
                        .isSubtype(
                                type.substitute(leftOpen(parameters)),
                                Expected.filled(goal, () -> InvalidType.INSTANCE));
    }

    /** The invalid type fits everywhere. */
    static TypeSubstitution leftOpen(List<TypeVariable> parameters) {
        return TypeSubstitution.of(parameters, Collections.nCopies(parameters.size(), InvalidType.INSTANCE));
    }

    Proposal of(String text, Named target, Optional<Type> wanted) {
        Optional<Type> type = typeOf(target);
        boolean fits = type.filter(own -> own != InvalidType.INSTANCE)
                .flatMap(own -> wanted.filter(goal -> target instanceof CaseDecl
                        ? mayFit(own, elaborations.declarationOf(target).typeParameters(), goal)
                        : rules.subtyping().isSubtype(own, goal)))
                .isPresent();
        boolean isValue = Nodes.isValue(target);
        String parameters = Nodes.typeParamsOf(target).isEmpty() || isValue
                ? ""
                : Nodes.typeParamsOf(target).stream()
                        .map(TypeParam::getName)
                        .collect(Collectors.joining(", ", "[", "]"));
        String detail = isValue ? type.map(own -> ": " + own).orElse("") : parameters;
        Proposal proposal = Proposal.of(
                text,
                detail,
                Variable.THIS.equals(text) ? SymbolKind.THIS : SymbolKind.of(target),
                text,
                fits ? Proposal.WANTED : rankOf(target));
        return target instanceof Declaration || target instanceof CaseDecl
                ? proposal.documented(() -> Descriptions.documentation(target))
                : proposal;
    }

    static int rankOf(Named target) {
        return !(target instanceof Declaration || target instanceof CaseDecl)
                ? Proposal.NEAR
                : PreludeSource.isPrelude(EocResource.of(target)) ? Proposal.PRELUDE : Proposal.FAR;
    }

    Set<String> magicOf(Named target) {
        return target instanceof TypeDecl type
                ? Lineage.of(List.of(elaborations.declarationOf(type).selfType()))
                        .magicMethods()
                        .keySet()
                : Set.of();
    }
}
