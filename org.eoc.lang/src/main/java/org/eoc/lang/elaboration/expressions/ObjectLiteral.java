package org.eoc.lang.elaboration.expressions;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.declarations.Annotations;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.elaboration.facts.Typed;
import org.eoc.lang.elaboration.inference.Draft;
import org.eoc.lang.elaboration.inference.Expected;
import org.eoc.lang.elaboration.inference.Inference;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.ObjectExpr;
import org.eoc.lang.rules.Violation;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.syntax.WrittenMethod;

/**
 * Elaborates one object or {@code fun}: (t-obj), with what is left out taken from its parents, its context or its
 * bodies.
 */
final class ObjectLiteral {
    private final FileContext file;
    private final Annotations annotations;
    private final Locals locals;
    private final Expr node;
    private final List<TypeVariable> unknowns = new ArrayList<>();
    /** The parents, over the unknowns. */
    private final TypeDeclaration.Ancestry ancestry;

    private final Type pattern;
    private final Inference inference;
    private final List<ObjectMethod> methods = new ArrayList<>();
    private Type selfMeanwhile;

    ObjectLiteral(FileContext file, Annotations annotations, Locals locals, Expr node, Expected expected) {
        this.file = file;
        this.annotations = annotations;
        this.locals = locals;
        this.node = node;
        this.ancestry = annotations.parents(Nodes.parentsOf(node), this::parent);
        this.pattern = ObjectType.of(ancestry.parents(), Map.of());
        this.inference = new Inference(file, unknowns);
        inference.guess(pattern, expected);
        Expected ofMethods = ancestry.complete() ? expected : Expected.required(InvalidType.INSTANCE);
        for (WrittenMethod method : WrittenMethod.allOf(node)) {
            methods.add(new ObjectMethod(file, annotations, method, ancestry.parents(), ofMethods, inference));
        }
    }

    private Type parent(Nominal written) {
        Annotations.Generic generic = annotations.generic(written);
        if (!written.getTypeArgs().isEmpty() || generic.parameters().isEmpty()) {
            return annotations.applied(written, generic);
        }
        List<TypeVariable> fresh = Inference.fresh(generic.parameters());
        unknowns.addAll(fresh);
        return generic.at(fresh);
    }

    Draft draft(Expressions expressions) {
        methods.forEach(method -> method.elaborateBody(expressions, locals, this::selfMeanwhile));
        return Draft.of(inference.leavesOpen(pattern), late -> {
            inference.guess(pattern, late);
            methods.forEach(ObjectMethod::closeBody);
            return finish();
        });
    }

    /** The object as its own receiver sees it. Using the receiver settles the parents' type arguments. */
    private Type selfMeanwhile() {
        if (selfMeanwhile != null) {
            return selfMeanwhile;
        }
        if (methods.stream().anyMatch(ObjectMethod::awaitsBody)) {
            file.note(node, new Finding.ReceiverNeeded(pattern));
            unknowns.forEach(unknown -> inference.equal(InvalidType.INSTANCE, unknown));
        }
        TypeSubstitution solution = solve();
        Map<String, MethodSignature> known = new LinkedHashMap<>();
        Set<String> leftOut = new HashSet<>();
        for (ObjectMethod method : methods) {
            method.typeMeanwhile(solution)
                    .ifPresentOrElse(
                            type -> known.put(method.name(), new MethodSignature(Kind.DEF, type)),
                            () -> leftOut.add(method.name()));
        }
        selfMeanwhile = ancestry.complete() ? new ObjectType(parentsAt(solution), known) : InvalidType.INSTANCE;
        if (ancestry.complete()) {
            locals.leaveOut(selfMeanwhile, leftOut);
        }
        return selfMeanwhile;
    }

    private TypeSubstitution solve() {
        return unknowns.isEmpty()
                ? TypeSubstitution.EMPTY
                : TypeSubstitution.of(
                        unknowns,
                        inference.solve(
                                file.namePlace(node),
                                Nodes.nameUsedBy(Nodes.parentsOf(node).get(0))));
    }

    private List<NominalType> parentsAt(TypeSubstitution solution) {
        return unknowns.isEmpty()
                ? ancestry.parents()
                : ancestry.parents().stream()
                        .map(parent -> parent.substitute(solution))
                        .distinct()
                        .toList();
    }

    private Typed finish() {
        Place place = file.place(node);
        TypeSubstitution solution = solve();
        ObjectValue object =
                new ObjectValue(parentsAt(solution), Mapping.of(methods, method -> method.finish(solution)));
        ObjectType type = object.type();
        boolean valid = ancestry.complete() && annotations.headers().rejectMagic(Nodes.methodsOf(node));
        if (valid && node instanceof ObjectExpr) {
            Map<String, MethodSignature> signature = new LinkedHashMap<>(type.methods());
            methods.stream()
                    .filter(ObjectMethod::isAbstract)
                    .forEach(method -> signature.put(
                            method.name(),
                            new MethodSignature(
                                    Kind.ABS, signature.get(method.name()).type())));
            Optional<Violation.OutOfBound> out =
                    file.rules().wellFormedness().bounds(unknowns, solution.apply(unknowns));
            valid = out.isEmpty();
            file.note(
                    node,
                    valid
                            ? new Finding.Members(object.parents(), signature)
                            : new Finding.OutOfBound(place, out.get()));
        }
        file.table().putObject(node, type);
        return valid ? Typed.of(object, type, place) : Typed.invalid(place);
    }
}
