package org.eoc.lang.elaboration.expressions;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.declarations.Annotations;
import org.eoc.lang.elaboration.facts.CallSite;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Typed;
import org.eoc.lang.elaboration.inference.Draft;
import org.eoc.lang.elaboration.inference.Expected;
import org.eoc.lang.elaboration.inference.Inference;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.TryExpr;

/**
 * Finds the type arguments of a generic type that is a receiver and is written without them, as in {@code
 * Yield.yield(1)}.
 */
record BareReceivers(FileContext file, Annotations annotations, Retries retries) {
    /** In {@code Failure.fail()}, the expected result tells. The type has holes where it does not. */
    static Type byResult(FileContext file, TypeDeclaration declaration, String method, Expected expected) {
        List<TypeVariable> fresh = Inference.fresh(declaration.typeParameters());
        Type pattern = new NominalType(declaration, fresh).asType();
        Inference inference = new Inference(file, fresh);
        file.rules()
                .signatures()
                .method(pattern, method)
                .ifPresent(found -> inference.guess(found.type().result(), expected));
        return inference.expectation(pattern).type();
    }

    /** The nearest clause or effect that names the type tells, and where that leaves it open, the arguments. */
    Expected expected(
            TypeDeclaration declaration,
            CallSite site,
            List<Operand> arguments,
            Expected expected,
            Function<Typed, Draft> rest) {
        Type byResult = byResult(file, declaration, site.method(), expected);
        List<Type> named = nearestNaming(declaration, site.node()).stream()
                .filter(type -> givesExpected(type, site.method(), expected))
                .toList();
        if (named.isEmpty() || named.contains(byResult) || !file.dialect().sharpens()) {
            return Expected.hint(byResult);
        }
        Type outline = named.size() == 1 ? named.get(0) : byResult;
        Type found =
                Expected.isKnown(outline) ? outline : retries.tried(outline, site.node(), arguments, expected, rest);
        return Expected.hint(
                named.contains(found)
                        ? found
                        : named.stream()
                                .filter(type -> Expected.isKnown(type) && isAbove(type, found))
                                .findFirst()
                                .orElse(found));
    }

    private boolean givesExpected(Type receiver, String method, Expected expected) {
        return !Expected.isKnown(receiver)
                || expected.informative()
                        .filter(any -> expected.firm() && file.trial().isEmpty())
                        .flatMap(wanted -> file.rules()
                                .signatures()
                                .method(receiver, method)
                                .map(MethodSignature::type)
                                .filter(type -> !type.result().mentions(type.typeParameters()))
                                .map(type -> file.isSubtype(type.result(), wanted)))
                        .orElse(true);
    }

    private boolean isAbove(Type named, Type found) {
        return !found.parents().isEmpty()
                && Streams.zip(
                                found.parents().get(0).arguments().stream(),
                                named.parents().get(0).arguments().stream(),
                                (lower, upper) -> lower == Expected.HOLE || file.isSubtype(lower, upper))
                        .allMatch(Boolean::booleanValue);
    }

    /** The instances in the nearest place that has any. There are none if any place names the type at its bounds. */
    private List<Type> nearestNaming(TypeDeclaration declaration, EObject call) {
        List<Type> bounds = Mapping.of(declaration.typeParameters(), TypeVariable::bound);
        List<Type> nearest = List.of();
        for (EObject part = call; part.eContainer() != null; part = part.eContainer()) {
            List<NominalType> instances = namedAround(part)
                    .flatMap(type -> type instanceof ObjectType ? type.parents().stream() : Stream.empty())
                    .filter(type -> type.declaration() == declaration)
                    .distinct()
                    .toList();
            if (instances.stream().anyMatch(instance -> instance.arguments().equals(bounds))) {
                return List.of();
            }
            nearest = nearest.isEmpty() ? Mapping.of(instances, NominalType::asType) : nearest;
        }
        return nearest;
    }

    private Stream<Type> namedAround(EObject part) {
        if (part.eContainmentFeature() == EocPackage.Literals.TRY_EXPR__BODY) {
            return ((TryExpr) part.eContainer())
                    .getClauses().stream()
                            .map(CatchClause::getReceiver)
                            .filter(Objects::nonNull)
                            .map(receiver -> file.table().type(receiver).orElseGet(() -> annotations.named(receiver)));
        }
        return file.table().allowed(part.eContainer()).stream()
                .flatMap(effect -> effect.atoms().stream())
                .flatMap(atom -> file.rules().simplification().above(atom).calls().stream())
                .map(CallEffect::receiver);
    }
}
