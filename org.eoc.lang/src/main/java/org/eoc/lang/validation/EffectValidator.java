package org.eoc.lang.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Lineage;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.eoc.CallAtom;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.FunExpr;
import org.eoc.lang.eoc.LocalFunction;
import org.eoc.lang.eoc.MainDecl;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.Program;
import org.eoc.lang.eoc.RunClause;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.eoc.ValDecl;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.rules.CyclicEffectException;
import org.eoc.lang.rules.Subtyping;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.Nodes;

/** Written effects are well formed, every effect simplifies, and a body raises no more than is declared. */
public class EffectValidator extends AbstractEocValidator {
    /** (WF-call). */
    @Check
    public void checkCallEffect(CallAtom atom) {
        for (Finding.WrittenCall written : found(atom, Finding.WrittenCall.class)) {
            CallEffect call = written.call();
            rules().signatures()
                    .method(call.receiver(), call.method())
                    .map(method -> blame().typeArguments(
                                    atom,
                                    call.method(),
                                    atom.getTypeArgs(),
                                    method.type().typeParameters(),
                                    call.typeArguments()))
                    .orElseGet(() -> blame().unknownMethod(file().namePlace(atom), call.receiver(), call.method(), ""))
                    .ifPresent(this::report);
        }
    }

    /** {@code ! N}, and {@code ! T.m} with no type arguments. */
    @Check
    public void checkShorthand(CallAtom atom) {
        for (Finding.NoMagic none : found(atom, Finding.NoMagic.class)) {
            if (!Ancestors.isDamaged(none.receiver())) {
                boolean isNominal = none.receiver() instanceof ObjectType object
                        && object.asNominal().isPresent();
                report(
                        Code.NOT_MAGIC,
                        file().place(atom),
                        Wording.code(none.receiver())
                                + (isNominal ? " has no magic method" : " is not one nominal type")
                                + ", so alone it names no effect; name one of its methods, as in `"
                                + Nodes.nameUsedBy(atom.getReceiver()) + ".m`");
            }
        }
        for (Finding.NoWidestInstance none : found(atom, Finding.NoWidestInstance.class)) {
            report(
                    Code.ARITY,
                    file().place(atom),
                    "a bound of `" + none.method() + "` mentions its type parameters, so no one instance covers all "
                            + "the others; write the type arguments of `" + none.receiver() + "." + none.method()
                            + "`");
        }
    }

    @Check
    public void checkDeclaration(Declaration declaration) {
        checkBody(declaration);
    }

    @Check
    public void checkMethod(Method method) {
        checkBody(method);
    }

    @Check
    public void checkFunction(FunExpr function) {
        checkBody(function);
    }

    @Check
    public void checkLocalFunction(LocalFunction function) {
        checkBody(function);
    }

    @Check
    public void checkRun(RunClause run) {
        checkBody(run);
    }

    /** The effect of (t-meth). The issue is on the call, and its datum is the URI fragment of what must declare it. */
    private void checkBody(EObject owner) {
        for (Finding.Body body : found(owner, Finding.Body.class)) {
            new EffectBlame(file())
                    .excesses(body.raised(), body.declared(), file().span(owner))
                    .forEach((call, excess) -> {
                        EocIssue issue = EffectBlame.issue(
                                Code.EFFECT_NOT_DECLARED,
                                call,
                                excess,
                                advice(owner, body.declared(), excess, new EffectHints(file()).unhandled(call, excess)),
                                Stream.concat(
                                                Stream.of(forbidder(owner, body.annotation())),
                                                new EffectHints(file()).sourceOfAny(call, excess).stream())
                                        .toList());
                        report(issue.withData(List.of(file().resource().getURIFragment(owner))));
                    });
        }
    }

    private String advice(EObject owner, Effect declared, Effect excess, String unhandled) {
        if (owner instanceof ValDecl val) {
            return ", but `val " + val.getName() + "` must be pure; handle it with a `try`, "
                    + "or declare it on a function in place of the `val`";
        }
        if (owner instanceof RunClause || Nodes.isMemberOfMonad(owner)) {
            return ", but a monad's members must be pure; handle it with a `try`, or keep what it does in the element";
        }
        Subtyping subtyping = rules().subtyping();
        Effect wider =
                subtyping.minimal(rules().simplification().above(declared).union(excess));
        boolean parentsAllow =
                subtyping.isSubeffect(excess, file().table().allowedByParents(owner, rules().signatures()));
        return ", which " + describe(owner) + " does not declare; declare it with `! " + shorthand(wider) + "`"
                + (parentsAllow ? "" : " here and on the method that it overrides")
                + (!unhandled.isEmpty()
                        ? unhandled
                        : excess.isAny()
                                ? ", or give what is called a narrower effect, so that a `try` can handle it"
                                : ", or handle it with a `try`");
    }

    /** With {@code State} for the three methods of {@code State}, and likewise for any type with several. */
    private static String shorthand(Effect effect) {
        Function<CallEffect, String> word = call -> {
            Set<String> magic =
                    Lineage.of(call.receiver().parents()).magicMethods().keySet();
            boolean hasAll = call.receiver() instanceof ObjectType object
                    && object.asNominal().isPresent()
                    && magic.size() > 1
                    && magic.stream().allMatch(method -> effect.calls().stream()
                            .anyMatch(other -> other.method().equals(method)
                                    && other.receiver().equals(object)));
            return hasAll ? call.receiver().toString() : call.toString();
        };
        return effect.calls().isEmpty()
                ? effect.toString()
                : effect.calls().stream()
                        .map(word)
                        .distinct()
                        .sorted(TypePrinter.BY_CODE_POINT)
                        .collect(Collectors.joining(" | "));
    }

    private Diagnostic.Related forbidder(EObject owner, Optional<Span> annotation) {
        if (annotation.isEmpty()) {
            return new Diagnostic.Related(
                    file().nameSpan(owner),
                    owner instanceof RunClause
                            ? "a `run` is always pure"
                            : owner instanceof ValDecl
                                    ? "a `val` is always pure"
                                    : describe(owner) + " declares no effect, so it is pure");
        }
        String verb = file().span(owner).encloses(annotation.get()) ? " declares" : " inherits";
        return new Diagnostic.Related(annotation.get(), describe(owner) + verb + " its effect here");
    }

    private static String describe(EObject owner) {
        String name = Nodes.nameOf(owner);
        if (owner instanceof MainDecl) {
            return name == null ? "`main`" : "`main " + name + "`";
        }
        return owner instanceof RunClause ? "this `run`" : owner instanceof FunExpr ? "this `fun`" : "`" + name + "`";
    }

    /** Where an annotation closes a cycle by itself, only that one is at fault, and not all that meet the cycle. */
    @Check
    public void checkSimplification(Program program) {
        Map<Set<String>, List<Finding.Endless>> byCycle = new LinkedHashMap<>();
        for (Finding.Endless endless : endlessSimplifications()) {
            byCycle.computeIfAbsent(methodsOn(endless), first -> new ArrayList<>())
                    .add(endless);
        }
        byCycle.forEach((methods, all) -> all.stream()
                .filter(endless -> closes(endless.place().element(), methods))
                .min(Comparator.comparing(endless -> endless.place().span(), Span.IN_SOURCE_ORDER))
                .map(List::of)
                .orElse(all)
                .forEach(endless -> report(
                        Code.CYCLIC_EFFECT,
                        endless.place(),
                        "this effect never simplifies: " + endless.cause().getMessage())));
    }

    /** Those that elaboration met, and those of annotations, which it does not simplify. */
    private List<Finding.Endless> endlessSimplifications() {
        List<Finding.Endless> all = new ArrayList<>();
        for (EObject node : List.copyOf(file().findings().keySet())) {
            all.addAll(found(node, Finding.Endless.class));
            for (Finding.WrittenCall written : found(node, Finding.WrittenCall.class)) {
                try {
                    if (rules().wellFormedness().call(written.call()).isEmpty()) {
                        rules().simplification().of(written.call());
                    }
                } catch (CyclicEffectException endless) {
                    all.add(new Finding.Endless(file().place(node), endless));
                }
            }
        }
        return all;
    }

    private static Set<String> methodsOn(Finding.Endless endless) {
        return endless.cause().chain().stream()
                .flatMap(call -> Ancestors.of(call.receiver().parents()).stream()
                        .map(type -> type.declaration() + "." + call.method()))
                .collect(Collectors.toSet());
    }

    private static boolean closes(EObject node, Set<String> methods) {
        return node instanceof CallAtom
                && node.eContainer().eContainer() instanceof Method method
                && method.eContainer() instanceof TypeDecl owner
                && methods.contains(owner.getName() + "." + method.getName());
    }
}
