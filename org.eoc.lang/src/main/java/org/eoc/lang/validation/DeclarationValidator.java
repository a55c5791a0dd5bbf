package org.eoc.lang.validation;

import com.google.common.collect.Iterables;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.eoc.Arm;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.DoExpr;
import org.eoc.lang.eoc.ExtendDecl;
import org.eoc.lang.eoc.MainDecl;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.MethodKind;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Program;
import org.eoc.lang.eoc.TestDecl;
import org.eoc.lang.eoc.TupleBinder;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.eoc.ValDecl;
import org.eoc.lang.scoping.LocalScope;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.Nodes;

/** Declarations have names of their own, do not need themselves, and say what cannot be inferred. */
public class DeclarationValidator extends AbstractEocValidator {
    @Check
    public void checkTopLevelNames(Program program) {
        distinct(Nodes.declaredIn(program), Nodes::nameOf, "");
        distinct(
                Iterables.filter(program.getDeclarations(), TestDecl.class),
                test -> "test \"" + ((TestDecl) test).getTitle() + "\"",
                "; give each test a name of its own");
        distinct(
                Iterables.filter(program.getDeclarations(), MainDecl.class),
                main -> ("main " + Objects.requireNonNullElse(Nodes.nameOf(main), "")).strip(),
                "; give each `main` a name of its own");
    }

    /** The first method of an owner speaks for all, so no kind of owner needs to be known here. */
    @Check
    public void checkMethodNames(Method method) {
        List<Method> siblings = Nodes.methodsOf(method.eContainer());
        if (siblings.get(0) == method) {
            distinct(siblings, Nodes::nameOf, "; methods cannot be overloaded");
        }
    }

    /** Likewise the first of its parameters and type parameters. */
    @Check
    public void checkBinderNames(Named binder) {
        EObject owner = binder.eContainer();
        if (binder == Iterables.getFirst(Iterables.concat(Nodes.paramsOf(owner), Nodes.typeParamsOf(owner)), null)) {
            checkBinders(owner);
        }
    }

    @Check
    public void checkPatternNames(Arm arm) {
        checkBinders(arm);
    }

    @Check
    public void checkTupleNames(DoExpr sequence) {
        if (sequence.getBinder() instanceof TupleBinder) {
            checkBinders(sequence);
        }
    }

    private void checkBinders(EObject owner) {
        distinct(
                Iterables.filter(
                        LocalScope.bindersOf(owner),
                        bound -> bound != owner
                                && bound != owner.eContainer()
                                && !Variable.WILDCARD.equals(Nodes.nameOf(bound))
                                && file().table().target(bound).isEmpty()),
                Nodes::nameOf,
                "");
    }

    private void distinct(Iterable<? extends EObject> nodes, Function<EObject, String> nameOf, String advice) {
        Map<String, EObject> seen = new HashMap<>();
        for (EObject node : nodes) {
            String name = nameOf.apply(node);
            EObject other = name == null ? null : seen.putIfAbsent(name, node);
            if (other != null) {
                List<Place> places = Stream.of(other, node)
                        .map(file()::namePlace)
                        .sorted(Comparator.comparing(Place::span, Span.IN_SOURCE_ORDER))
                        .toList();
                report(
                        Code.DUPLICATE_NAME,
                        places.get(1),
                        "`" + name + "` is already declared on line "
                                + places.get(0).span().line() + advice);
            }
        }
    }

    @Check
    public void checkNoCycle(Named declaration) {
        for (Finding.Cycle cycle : found(declaration, Finding.Cycle.class)) {
            List<String> names = cycle.names();
            String relation = cycle.code() == Code.CYCLIC_INHERITANCE
                    ? "` inherits from itself"
                    : "` is defined in terms of itself";
            String through =
                    names.size() == 1 ? "" : ", through " + Wording.list(names.subList(1, names.size()), "and");
            String advice = declaration instanceof ValDecl ? "; for recursion, use a function" : "";
            report(cycle.code(), file().namePlace(declaration), "`" + names.get(0) + relation + through + advice);
        }
        if (file().found(declaration, Finding.Gap.OWN_BOUND)) {
            report(
                    Code.CYCLIC_DEFINITION,
                    file().namePlace(declaration),
                    "`" + Nodes.nameOf(declaration) + "` is its own bound");
        }
    }

    @Check
    public void checkHasType(Binder parameter) {
        if (file().found(parameter, Finding.Gap.NO_PARAMETER_TYPE)) {
            String name =
                    parameter instanceof TupleBinder ? file().span(parameter).text() : parameter.getName();
            report(
                    Code.CANNOT_INFER,
                    file().place(parameter),
                    parameter.eContainingFeature().getName().equals("fields")
                            ? "a field has a name and a type, as in `"
                                    + (name != null && Character.isUpperCase(name.codePointAt(0))
                                            ? "value: " + name
                                            : name + ": Int")
                                    + "`"
                            : "cannot infer the type of `" + name + "`; write it, as in `" + name + ": T`");
        }
    }

    @Check
    public void checkHasResult(Named owner) {
        if (file().found(owner, Finding.Gap.NO_RESULT_TYPE)) {
            String name = Nodes.nameOf(owner);
            report(
                    Code.CANNOT_INFER,
                    file().namePlace(owner),
                    "`" + name
                            + (owner.eContainer() instanceof Program || owner.eContainer() instanceof ExtendDecl
                                    ? "`"
                                    : "` overrides nothing, so it")
                            + " needs a result type, as in `" + name + "(…): T`");
        }
    }

    @Check
    public void checkMagic(Method method) {
        if (file().found(method, Finding.Gap.MISPLACED_MAGIC)) {
            report(
                    Code.MISPLACED_MAGIC,
                    file().namePlace(method),
                    "only a `type` can declare a magic method; declare `" + method.getName()
                            + "` in one, and make that a parent here");
        } else if (method.getKind() == MethodKind.MGC
                && method.getEffect() != null
                && method.eContainer() instanceof TypeDecl
                && file().table().signature(method).isPresent()) {
            report(
                    Code.MISPLACED_MAGIC,
                    file().place(method.getEffect()),
                    "a magic method is its own effect; remove the `!` and what follows it");
        }
    }
}
