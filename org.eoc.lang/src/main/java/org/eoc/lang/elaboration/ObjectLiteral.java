package org.eoc.lang.elaboration;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.FunExpr;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.ObjectExpr;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.Nodes;

/**
 * Elaborates one object or {@code fun}: (t-obj), with what is left out taken from its parents, its context or its
 * bodies.
 */
final class ObjectLiteral {
    private final Elaborator file;
    private final Expr node;
    private final List<TypeVariable> unknowns = new ArrayList<>();
    /** The parents, over the unknowns. */
    private final TypeDeclaration.Ancestry ancestry;

    private final Type pattern;
    private final Inference inference;
    private final List<ObjectMethod> methods = new ArrayList<>();
    private Type selfMeanwhile;

    ObjectLiteral(Elaborator file, Expr node, Expected expected) {
        this.file = file;
        this.node = node;
        this.ancestry = file.annotations().parents(Nodes.parentsOf(node), this::parent);
        this.pattern = ObjectType.of(ancestry.parents(), Map.of());
        this.inference = new Inference(file, unknowns);
        inference.guess(pattern, expected);
        Expected ofMethods = ancestry.complete() ? expected : Expected.required(InvalidType.INSTANCE);
        if (node instanceof FunExpr function) {
            methods.add(new ObjectMethod(file, WrittenMethod.of(function), ancestry.parents(), ofMethods, inference));
        }
        MethodHeaders.byName(Nodes.methodsOf(node))
                .values()
                .forEach(method -> methods.add(
                        new ObjectMethod(file, WrittenMethod.of(method), ancestry.parents(), ofMethods, inference)));
    }

    private Type parent(Nominal written) {
        Annotations.Generic generic = file.annotations().generic(written);
        if (!written.getTypeArgs().isEmpty() || generic.parameters().isEmpty()) {
            return file.annotations().applied(written, generic);
        }
        List<TypeVariable> fresh = Inference.fresh(generic.parameters());
        unknowns.addAll(fresh);
        return generic.at(fresh);
    }

    Draft draft() {
        methods.forEach(method -> method.elaborateBody(this::selfMeanwhile));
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
            file.report(
                    Code.CANNOT_INFER,
                    file.nameSpan(node),
                    "cannot infer the type arguments of " + Wording.code(pattern)
                            + " before the object uses its own receiver; write them out");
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
            file.expressions().resultsLeftOut().put(selfMeanwhile, leftOut);
        }
        return selfMeanwhile;
    }

    private TypeSubstitution solve() {
        return unknowns.isEmpty()
                ? TypeSubstitution.EMPTY
                : TypeSubstitution.of(
                        unknowns,
                        inference.solve(
                                file.nameSpan(node),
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
        Span span = file.span(node);
        TypeSubstitution solution = solve();
        ObjectValue object =
                new ObjectValue(parentsAt(solution), Mapping.of(methods, method -> method.finish(solution)));
        ObjectType type = object.type();
        boolean valid = ancestry.complete() && file.headers().rejectMagic(Nodes.methodsOf(node));
        if (valid && node instanceof ObjectExpr written) {
            Map<String, MethodSignature> signature = new LinkedHashMap<>(type.methods());
            methods.stream()
                    .filter(ObjectMethod::isAbstract)
                    .forEach(method -> signature.put(
                            method.name(),
                            new MethodSignature(
                                    Kind.ABS, signature.get(method.name()).type())));
            valid = file.violations().checkBounds(node, List.of(), unknowns, solution.apply(unknowns));
            Map<String, MethodSignature> defined = Maps.filterValues(signature, method -> method.kind() == Kind.DEF);
            if (valid && file.violations().checkSums(node, object.parents(), defined)) {
                file.violations().checkImplemented(written, ObjectType.of(object.parents(), signature));
            }
        }
        file.table().putObject(node, type);
        return valid ? new Typed(object, type, Raised.NOTHING, span) : Typed.invalid(span);
    }
}
