package org.eoc.lang.validation;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.MadeUp;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.eoc.CaseDecl;
import org.eoc.lang.eoc.DataDecl;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.ObjectExpr;
import org.eoc.lang.eoc.ObjectTypeExpr;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.rules.Signatures;
import org.eoc.lang.rules.Violation;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.Nodes;

/** Parents can be inherited from, both sums of signatures are defined, and an object leaves no method abstract. */
public class InheritanceValidator extends AbstractEocValidator {
    @Check
    public void checkParent(Nominal parent) {
        if (!found(parent.eContainer(), Finding.Cycle.class).isEmpty()) {
            return;
        }
        for (Finding.BadParent bad : found(parent, Finding.BadParent.class)) {
            String reason = !(bad.type() instanceof ObjectType object)
                    ? "it is a type variable"
                    : object.methods().isEmpty()
                            ? whyClosed(object)
                            : "it is a structural type; declare it with `type`";
            report(
                    Code.INVALID_PARENT,
                    file().place(parent),
                    "`" + Nodes.nameUsedBy(parent) + "` cannot be a parent or an object: " + reason);
        }
    }

    private static String whyClosed(ObjectType type) {
        return type.parents().stream()
                .filter(parent -> parent.declaration().role() != TypeDeclaration.Role.TYPE)
                .findFirst()
                .flatMap(parent -> parent.declaration().data())
                .map(data -> "the values of a data type are its cases, such as `"
                        + data.cases().get(0).name() + "`")
                .orElse("its values are built in");
    }

    @Check
    public void checkType(TypeDecl type) {
        for (Finding.Members members : found(type, Finding.Members.class)) {
            if (checkSums(type, members.parents(), members.methods()) && type instanceof DataDecl data) {
                (data.getCases().isEmpty() ? List.of(data) : data.getCases()).forEach(this::checkCase);
            }
        }
    }

    /** An object of a case defines its fields and nothing else. */
    private void checkCase(Named node) {
        Set<String> written = Nodes.byName(Nodes.methodsOf(node.eContainer())).keySet();
        for (Finding.Members members : found(node, Finding.Members.class)) {
            Type type = file().table().type(node).orElseThrow();
            Set<String> fields = Set.copyOf(Mapping.of(Nodes.fieldsOf(node), field -> String.valueOf(field.getName())));
            // A field that has the name of a method which the data type defines has its own error.
            boolean isSound = !(node instanceof CaseDecl)
                    || checkSums(
                            node,
                            members.parents(),
                            Maps.filterKeys(
                                    members.methods(),
                                    name -> fields.contains(name)
                                            && !name.equals(DataType.MATCH)
                                            && !(written.contains(name) && Ancestors.define(members.parents(), name))));
            List<String> missing = abstractIn(type).stream()
                    .filter(name -> !fields.contains(name))
                    .toList();
            if (isSound && !missing.isEmpty() && !Ancestors.isDamaged(type)) {
                report(
                        Code.ABSTRACT_OBJECT,
                        file().namePlace(node),
                        "`" + Nodes.nameOf(node) + "` lacks " + Wording.list(missing, "and")
                                + "; define that in the data type, or make it a field");
            }
        }
    }

    private List<String> abstractIn(Type type) {
        Signatures signatures = rules().signatures();
        return signatures.names(type).stream()
                .filter(name -> signatures
                                .method(type, name)
                                .filter(method -> method.kind() == Kind.ABS && !MadeUp.isHidden(name, method.type()))
                                .isPresent()
                        && !isConflicted(type, name))
                .toList();
    }

    @Check
    public void checkObjectType(ObjectTypeExpr type) {
        found(type, Finding.Members.class).forEach(members -> checkSums(type, members.parents(), members.methods()));
    }

    /** (t-obj). */
    @Check
    public void checkObject(ObjectExpr object) {
        for (Finding.Members members : found(object, Finding.Members.class)) {
            if (checkSums(
                    object,
                    members.parents(),
                    Maps.filterValues(members.methods(), method -> method.kind() == Kind.DEF))) {
                checkImplemented(object, ObjectType.of(members.parents(), members.methods()));
            }
        }
    }

    /** (WF-otype). Whether it holds. Of the conflicts, the first is reported. */
    private boolean checkSums(EObject owner, List<NominalType> parents, Map<String, MethodSignature> methods) {
        List<Violation> violations = rules().wellFormedness().sums(parents, methods);
        for (Violation.Conflict conflict : Iterables.limit(Iterables.filter(violations, Violation.Conflict.class), 1)) {
            report(Code.CONFLICTING_METHODS, parentsOf(owner), word(conflict));
        }
        for (Violation.BadOverride override : Iterables.filter(violations, Violation.BadOverride.class)) {
            reportOverride(
                    Streams.<Named>concat(Nodes.fieldsOf(owner).stream(), Nodes.methodsOf(owner).stream())
                            .filter(member -> override.method().equals(Nodes.nameOf(member)))
                            .<EObject>map(member -> member)
                            .findFirst()
                            .orElse(owner),
                    override);
        }
        return violations.isEmpty();
    }

    private Place parentsOf(EObject owner) {
        List<Nominal> parents = Nodes.parentsOf(owner);
        if (parents.isEmpty()) {
            return file().namePlace(owner);
        }
        Span all = file().span(parents.get(0)).through(file().span(Iterables.getLast(parents)));
        return new Place(owner, Optional.of(parents.get(0).eContainingFeature()), all);
    }

    private void reportOverride(EObject node, Violation.BadOverride override) {
        MethodType inherited = override.inherited().type();
        if (Nodes.isMemberOfMonad(node)) {
            report(
                    Code.INVALID_OVERRIDE,
                    file().namePlace(node),
                    "this monad's member must be " + Wording.code(override.method() + inherited)
                            + "; its types may be left out");
            return;
        }
        if (override.fault() != Violation.OverrideFault.EFFECT) {
            report(Code.INVALID_OVERRIDE, file().namePlace(node), word(override));
            return;
        }
        String forbidder =
                "the overridden " + Wording.code(TypePrinter.printMethod(override.method(), override.inherited()));
        List<EocIssue> calls = new EffectBlame(file())
                .inMethod(
                        Code.INVALID_OVERRIDE, file().span(node), override.own().type(), inherited, forbidder);
        calls.forEach(this::report);
        if (calls.isEmpty()) {
            report(new EocIssue(
                    Code.INVALID_OVERRIDE, file().namePlace(node), word(override), EffectBlame.allowance(inherited)));
        }
    }

    /** The issue's data are the methods that are missing. */
    private void checkImplemented(ObjectExpr node, ObjectType type) {
        List<String> missing = abstractIn(type);
        if (missing.isEmpty() || Ancestors.isDamaged(type)) {
            return;
        }
        String message = "this object must define " + Wording.list(missing, "and");
        for (String name : missing) {
            List<NominalType> definers = definers(type.parents(), name);
            if (definers.size() > 1) {
                Set<NominalType> distinct = new LinkedHashSet<>(definers);
                message += distinct.size() == 1
                        ? "; `" + name + "` of " + Wording.code(definers.get(0))
                                + " is reached by two paths, which count as two definitions"
                        : "; " + Wording.list(distinct, "and") + " each define `" + name + "`, so none of them counts";
            }
        }
        report(new EocIssue(Code.ABSTRACT_OBJECT, parentsOf(node), message).withData(missing));
    }

    private static String word(Violation.Conflict conflict) {
        String both = Wording.code(conflict.firstParent()) + " and " + Wording.code(conflict.secondParent())
                + " both have `" + conflict.method();
        if (conflict.first().isMagic() || conflict.second().isMagic()) {
            return both + "`, and a magic method can be inherited from one parent only";
        }
        return both + "`, with different types: "
                + Wording.code(conflict.first().type()) + " and "
                + Wording.code(conflict.second().type());
    }

    private String word(Violation.BadOverride override) {
        MethodType own = override.own().type();
        String reason =
                switch (override.fault()) {
                    case KIND ->
                        override.inherited().isMagic()
                                ? "only a magic method can override a magic one; to give it a meaning, use a `try`"
                                : override.own().isMagic()
                                        ? "a magic method can only override a magic one"
                                        : "a method that is defined cannot become abstract again";
                    case PARAMETERS -> "its type parameters and parameters must be the same";
                    case RESULT ->
                        "its result " + Wording.code(own.result())
                                + (override.own().isMagic()
                                        ? " must be the same"
                                        : " must be a subtype of the inherited one");
                    case EFFECT ->
                        wordExcess(own.effect(), override.inherited().type().effectAt(own.typeParameters()));
                };
        return "this cannot override " + Wording.code(TypePrinter.printMethod(override.method(), override.inherited()))
                + ": " + reason;
    }

    private String wordExcess(Effect own, Effect inherited) {
        Effect excess = rules().subtyping().uncovered(own, inherited);
        return "it may raise " + Wording.code(excess.isPure() ? own : excess)
                + ", which the inherited effect does not allow" + (excess.isPure() ? TypeBlame.CIRCULAR : "");
    }

    /** A conflict further up has its own error. */
    private boolean isConflicted(Type type, String name) {
        return Ancestors.of(type.parents()).stream()
                .anyMatch(ancestor ->
                        rules().sums().conflict(ancestor.parents(), name).isPresent());
    }

    /** The definitions that meet at the nearest place where more than one does. */
    private List<NominalType> definers(List<NominalType> parents, String name) {
        return Stream.concat(Stream.of(parents), Ancestors.of(parents).stream().map(NominalType::parents))
                .map(siblings -> siblings.stream()
                        .flatMap(parent -> definer(parent, name).stream())
                        .toList())
                .filter(found -> found.size() > 1)
                .findFirst()
                .orElse(List.of());
    }

    private Optional<NominalType> definer(NominalType type, String name) {
        if (rules().signatures()
                .method(type, name)
                .filter(method -> method.kind() == Kind.DEF)
                .isEmpty()) {
            return Optional.empty();
        }
        return type.declaration().methods().containsKey(name)
                ? Optional.of(type)
                : type.parents().stream()
                        .flatMap(parent -> definer(parent, name).stream())
                        .findFirst();
    }
}
