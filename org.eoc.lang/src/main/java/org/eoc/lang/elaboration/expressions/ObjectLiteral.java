package org.eoc.lang.elaboration.expressions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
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
import org.eoc.lang.elaboration.inference.Sorts;
import org.eoc.lang.elaboration.sugar.CoreBuilder;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.ObjectExpr;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.syntax.WrittenMethod;

/**
 * Elaborates one object, {@code fun} or local function: (t-obj), with what is left out taken from its parents, its
 * context or its bodies.
 */
final class ObjectLiteral {
    /** An effect that has not settled after so many rounds, and one more for each method, is taken to grow for ever. */
    private static final int SPARE_ROUNDS = 3;

    private final Parts parts;
    private final FileContext file;
    private final Annotations annotations;
    private final Locals locals;
    private final EObject node;
    private final List<TypeVariable> unknowns = new ArrayList<>();
    /** The parents, over the unknowns. */
    private final TypeDeclaration.Ancestry ancestry;

    private final Type pattern;
    private final Expected expected;
    private final Assumed assumed;
    private final Inference inference;
    private final List<ObjectMethod> methods = new ArrayList<>();
    private Type selfMeanwhile;
    private boolean reliesOnAssumption;

    /** What each round needs. */
    record Parts(FileContext file, Annotations annotations, Locals locals, Retries retries, Expressions expressions) {}

    /**
     * The effects that the methods have as the object's own receiver sees them, by name; {@code pure} for one that is
     * missing. Without a map they are the inherited ones, or {@code any}.
     */
    private record Assumed(Optional<Map<String, MethodType>> methods, int round) {}

    private ObjectLiteral(Parts parts, EObject node, Expected expected, Assumed assumed) {
        this.parts = parts;
        this.file = parts.file();
        this.annotations = parts.annotations();
        this.locals = parts.locals();
        this.expected = expected;
        this.assumed = assumed;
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
            Annotations.Partial<Type> partial = annotations.partial(() -> annotations.applied(written, generic));
            unknowns.addAll(partial.unknowns());
            return partial.pattern();
        }
        List<TypeVariable> fresh = Inference.fresh(generic.parameters());
        unknowns.addAll(fresh);
        return generic.at(fresh);
    }

    static Draft draft(Parts parts, EObject node, Expected expected) {
        boolean seeksLeast = parts.file().dialect().isSharp() && parts.retries().isAffordable();
        return new ObjectLiteral(
                        parts, node, expected, new Assumed(seeksLeast ? Optional.of(Map.of()) : Optional.empty(), 0))
                .draft();
    }

    private Draft draft() {
        methods.forEach(method -> method.elaborateBody(parts.expressions(), locals, this::selfMeanwhile));
        return Draft.of(inference.leavesOpen(pattern), () -> inference.outline(pattern), late -> {
            inference.guess(pattern, late);
            methods.forEach(ObjectMethod::closeBody);
            TypeSubstitution solution = solve();
            List<MethodDefinition> definitions = Mapping.of(methods, method -> method.finish(solution));
            Optional<Assumed> next = reliesOnAssumption ? nextRound(definitions) : Optional.empty();
            if (next.isEmpty()) {
                return finish(solution, definitions);
            }
            parts.retries().forget(node);
            return new ObjectLiteral(parts, node, expected, next.get()).draft().close(late);
        });
    }

    /**
     * Kleene iteration, for the least effects of methods that call themselves or their siblings: they start as {@code
     * pure}, and grow by what the bodies raise until that is no more. Empty once it is so.
     */
    private Optional<Assumed> nextRound(List<MethodDefinition> definitions) {
        Map<String, MethodType> grown = new HashMap<>();
        boolean isSettled = true;
        for (int i = 0; i < methods.size(); i++) {
            MethodType type = definitions.get(i).type();
            Effect before = methods.get(i).assumedEffect(assumed.methods().orElseThrow());
            isSettled &=
                    methods.get(i).declaresEffect() || file.rules().subtyping().isSubeffect(type.effect(), before);
            grown.put(methods.get(i).name(), type.withOutcome(type.result(), before.union(type.effect())));
        }
        if (isSettled || file.trial().isPresent()) {
            return Optional.empty();
        }
        boolean goesOn = assumed.round() < methods.size() + SPARE_ROUNDS
                && parts.retries().isAffordable();
        return Optional.of(new Assumed(goesOn ? Optional.of(grown) : Optional.empty(), assumed.round() + 1));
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
        if (!methods.stream().allMatch(ObjectMethod::declaresEffect)) {
            reliesOnAssumption = file.dialect().sharpens() && assumed.methods().isPresent();
        }
        TypeSubstitution solution = solve();
        Map<String, MethodSignature> known = new LinkedHashMap<>();
        Set<String> leftOut = new HashSet<>();
        for (ObjectMethod method : methods) {
            method.typeMeanwhile(solution, assumed.methods())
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

    private Typed finish(TypeSubstitution solution, List<MethodDefinition> definitions) {
        Place place = file.place(node);
        ObjectValue object = new CoreBuilder(file).object(parentsAt(solution), definitions, place.span());
        ObjectType type = (object.methods().size() == definitions.size()
                        ? object
                        : new ObjectValue(object.parents(), definitions))
                .type();
        boolean valid = ancestry.complete() && annotations.headers().rejectMagic(Nodes.methodsOf(node));
        if (valid && node instanceof ObjectExpr) {
            Map<String, MethodSignature> signature = new LinkedHashMap<>(type.methods());
            methods.stream()
                    .filter(ObjectMethod::isAbstract)
                    .forEach(method -> signature.put(
                            method.name(),
                            new MethodSignature(
                                    Kind.ABS, signature.get(method.name()).type())));
            valid = unknowns.isEmpty() || new Sorts(file).admit(unknowns, solution.apply(unknowns), place);
            if (valid) {
                file.note(node, new Finding.Members(object.parents(), signature));
            }
        }
        file.table().putObject(node, type);
        return valid ? Typed.of(object, type, place) : Typed.invalid(place);
    }
}
