package org.eoc.lang.elaboration.expressions;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.declarations.Annotations;
import org.eoc.lang.elaboration.declarations.Extension;
import org.eoc.lang.elaboration.facts.CallSite;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.facts.Typed;
import org.eoc.lang.elaboration.inference.Expected;
import org.eoc.lang.elaboration.inference.Inference;
import org.eoc.lang.elaboration.inference.Sorts;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.rules.Ancestors;

/** Finds the extension for a receiver whose type lacks the method. */
public record Extensions(FileContext file, Annotations annotations) {
    /** An extension, with the type arguments at which the receiver fits it. */
    public record Fit(Extension extension, List<Type> arguments) {
        /** The method's type for that receiver. */
        public MethodType type() {
            return extension.type().get().substitute(TypeSubstitution.of(extension.parameters(), arguments));
        }
    }

    /** Those of the first rank that has any, and of them the one for the lowest type. With none lowest, all of them. */
    public List<Fit> fitting(Type receiver, String method) {
        if (Ancestors.isDamaged(receiver)) {
            return List.of();
        }
        List<Fit> missorted = new ArrayList<>();
        for (List<Method> rank : file.scope().extensions(method)) {
            List<Fit> fits = new ArrayList<>();
            rank.stream()
                    .map(annotations::extension)
                    .flatMap(extension -> fit(extension, receiver).stream())
                    .forEach(fit -> (violation(fit).isEmpty() ? fits : missorted).add(fit));
            List<Fit> lowest = fits.stream()
                    .filter(low -> fits.stream()
                            .allMatch(other -> other == low
                                    || fit(other.extension(), low.extension().receiver())
                                            .isPresent()))
                    .toList();
            if (!fits.isEmpty()) {
                return lowest.size() == 1 ? lowest : fits;
            }
        }
        // That its items cannot be compared tells more than that the list has no such method.
        return missorted.stream().limit(1).toList();
    }

    /** Whether an extension gives the receiver that method, and its type arguments are of the right sorts. */
    public boolean answers(Type receiver, String method) {
        return fitting(receiver, method).stream().anyMatch(fit -> violation(fit).isEmpty());
    }

    private OptionalInt violation(Fit fit) {
        return new Sorts(file).violation(fit.extension().parameters(), fit.arguments());
    }

    private Optional<Fit> fit(Extension extension, Type receiver) {
        List<TypeVariable> fresh = Inference.fresh(extension.parameters());
        Type pattern = extension.receiver().substitute(TypeSubstitution.of(extension.parameters(), fresh));
        Inference inference = new Inference(file, fresh);
        inference.below(receiver, pattern);
        return inference
                .solveQuietly()
                .filter(arguments -> file.isSubtype(receiver, pattern.substitute(TypeSubstitution.of(fresh, arguments)))
                        && file.rules()
                                .wellFormedness()
                                .bounds(fresh, arguments)
                                .isEmpty())
                .map(arguments -> new Fit(extension, arguments));
    }

    /** What a list that is written in place should be, for the one extension of that name to give the expected type. */
    Expected ofList(String method, Expected expected) {
        List<Method> named =
                file.scope().extensions(method).stream().flatMap(List::stream).toList();
        if (named.size() != 1 || file.prelude().declaration("List").methods().containsKey(method)) {
            return Expected.NOTHING;
        }
        Extension extension = annotations.extension(named.get(0));
        List<TypeVariable> fresh = Inference.fresh(extension.parameters());
        Inference inference = new Inference(file, fresh);
        inference.guess(new Fit(extension, List.copyOf(fresh)).type().result(), Expected.hint(expected.type()));
        return Expected.hint(
                inference.outline(extension.receiver().substitute(TypeSubstitution.of(extension.parameters(), fresh))));
    }

    /** Empty after an error, which has been noted. */
    Optional<Callee> calleeFor(Typed receiver, CallSite site) {
        List<Fit> fits = fitting(receiver.type(), site.method());
        if (fits.size() > 1
                && Iterables.any(
                        receiver.type().parents(), type -> type.arguments().contains(InvalidType.INSTANCE))) {
            return Optional.empty();
        }
        if (fits.size() != 1) {
            file.note(
                    site.node(),
                    fits.isEmpty()
                            ? new Finding.BadCall(site, receiver.type(), Optional.empty())
                            : new Finding.AmbiguousExtension(
                                    site,
                                    Mapping.of(fits, fit -> fit.extension().receiver()),
                                    Mapping.of(fits, fit -> fit.extension().node())));
            return Optional.empty();
        }
        Fit fit = fits.get(0);
        file.dialect().noteAddition();
        file.table().putTarget(site.node(), fit.extension().node());
        OptionalInt missorted = violation(fit);
        missorted.ifPresent(index -> file.note(
                site.node(),
                new Finding.WrongSort(
                        site.name(),
                        fit.extension().parameters().get(index),
                        fit.arguments().get(index))));
        if (missorted.isPresent() || fit.extension().receiver() == InvalidType.INSTANCE) {
            return Optional.empty();
        }
        return Optional.of(new Callee.OfObject(
                new MethodSignature(Kind.DEF, fit.type()),
                ObjectType.APPLY,
                List.of(Calls.objectOf(fit.extension().function(), site.name()), receiver),
                fit.arguments()));
    }
}
