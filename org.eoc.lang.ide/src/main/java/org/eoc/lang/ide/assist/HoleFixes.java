package org.eoc.lang.ide.assist;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.elaboration.ElaborationCache;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.eoc.ValDecl;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.rules.Signatures;
import org.eoc.lang.scoping.FileScopes;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.validation.EocIssue;
import org.eoc.lang.validation.HoleValidator;

/**
 * Fills a hole with a name in scope, or with one call on such names. Types choose the candidates, and a check of the
 * file with each in its place has the last word.
 */
final class HoleFixes {
    private static final int MOST_FIXES = 8;
    private static final int MOST_TRIALS = 16;
    private static final Set<String> TUPLES = Set.of("Pair", "Triple");

    private final Probe probe;
    private final NameProposals names;
    private final Map<String, Named> visible;
    private final Type wanted;
    private final Effect allowed;
    private final Stubs stubs;
    private final SourceWriter writer;

    private HoleFixes(Workspace workspace, Probe probe) {
        Expr hole = (Expr) probe.node();
        this.probe = probe;
        this.names = new NameProposals(workspace.service(ElaborationCache.class), probe);
        this.visible = workspace.service(FileScopes.class).visible(hole);
        this.wanted = probe.file().found(hole, Finding.Unfilled.class).stream()
                .flatMap(unfilled -> unfilled.expected().stream())
                .findFirst()
                .orElse(ObjectType.OBJECT);
        this.allowed = HoleValidator.allowedAt(probe.file(), hole);
        this.stubs = new Stubs(workspace, probe.table(), hole);
        this.writer = new SourceWriter(workspace, probe.table(), hole);
    }

    static List<Fix> of(Analysis analysis, EocIssue issue) {
        Splices splices = new Splices(analysis);
        Span hole = analysis.span(issue.element());
        return Probe.of(analysis, issue.element())
                .map(probe -> new HoleFixes(analysis.workspace(), probe).candidates())
                .orElse(List.of())
                .stream()
                .map(code -> new Fix(
                        "Fill the hole with `" + code + "`",
                        List.of(splices.replace(hole, code)),
                        Optional.of(issue.diagnostic())))
                .filter(fix -> FixTrial.mends(analysis, fix.edits()))
                .limit(MOST_FIXES)
                .toList();
    }

    /** The likeliest first. */
    private List<String> candidates() {
        return Streams.concat(
                        values(Proposal.NEAR),
                        values(Proposal.FAR),
                        calls(Proposal.NEAR),
                        calls(Proposal.FAR),
                        magicCalls(),
                        preludeCases(),
                        stubs.plainValueOf(wanted).stream(),
                        getters())
                .distinct()
                .limit(MOST_TRIALS)
                .toList();
    }

    private Stream<Map.Entry<String, Named>> ranked(int rank) {
        return visible.entrySet().stream().filter(name -> NameProposals.rankOf(name.getValue()) == rank);
    }

    private Stream<String> values(int rank) {
        return ranked(rank).filter(name -> isValueOf(name.getValue(), wanted)).map(Map.Entry::getKey);
    }

    private boolean isValueOf(Named target, Type goal) {
        Optional<MethodType> function = names.callable(target);
        if (function.isPresent()) {
            return probe.file()
                            .rules()
                            .signatures()
                            .method(goal, ObjectType.APPLY)
                            .filter(apply -> apply.type().parameters().size()
                                            == function.get().parameters().size()
                                    && names.mayFit(
                                            function.get().result(),
                                            function.get().typeParameters(),
                                            apply.type().result()))
                            .isPresent()
                    && !EcoreUtil.isAncestor(target, probe.node());
        }
        Optional<DataType.Case> made = probe.annotations().caseOf(target);
        if (made.isPresent()) {
            return names.mayFit(
                    made.get().constructor().result(), made.get().declaration().typeParameters(), goal);
        }
        return Nodes.isValue(target)
                && !(target instanceof ValDecl && EcoreUtil.isAncestor(target, probe.node()))
                && names.typeOf(target)
                        .filter(type -> names.mayFit(type, List.of(), goal))
                        .isPresent();
    }

    private Stream<String> calls(int rank) {
        return ranked(rank)
                .flatMap(name -> names
                        .callable(name.getValue())
                        .or(() -> appliedType(name.getValue()))
                        .flatMap(type -> call(name.getKey(), type))
                        .filter(call -> !isEndless(name.getValue(), call))
                        .stream());
    }

    private Optional<MethodType> appliedType(Named value) {
        return names.typeOf(value)
                .filter(type -> Nodes.isValue(value) && !(value instanceof Method))
                .flatMap(type -> probe.file().rules().signatures().method(type, ObjectType.APPLY))
                .map(MethodSignature::type);
    }

    /** The library's functions fit too much to be a help. Tuples and the empty list have forms of their own. */
    private Stream<String> preludeCases() {
        return ranked(Proposal.PRELUDE)
                .filter(name -> name.getValue() instanceof TypeDecl
                        && !ObjectType.OBJECT.equals(wanted)
                        && !name.getKey().equals("Nil"))
                .flatMap(name -> isValueOf(name.getValue(), wanted)
                        ? Stream.of(name.getKey())
                        : names
                                .callable(name.getValue())
                                .flatMap(type -> call(TUPLES.contains(name.getKey()) ? "" : name.getKey(), type))
                                .stream());
    }

    /** Whether the function would call itself with its own parameters. */
    private boolean isEndless(Named function, String call) {
        return EcoreUtil.isAncestor(function, probe.node())
                && call.equals(Nodes.paramsOf(function).stream()
                        .map(Binder::getName)
                        .collect(Collectors.joining(", ", Nodes.nameOf(function) + "(", ")")));
    }

    private Stream<String> magicCalls() {
        Signatures signatures = probe.file().rules().signatures();
        return allowed.calls().stream()
                .filter(signatures::isMagic)
                .flatMap(magic -> signatures
                        .nominalFor(magic.receiver(), magic.method())
                        .flatMap(writer::nominal)
                        .flatMap(receiver -> call(
                                receiver + "." + magic.method(),
                                signatures
                                        .method(magic.receiver(), magic.method())
                                        .orElseThrow()
                                        .type()))
                        .stream())
                .sorted();
    }

    /** The methods of variables that take nothing. */
    private Stream<String> getters() {
        return ranked(Proposal.NEAR)
                .filter(name -> Nodes.isValue(name.getValue()) && !ObjectType.OBJECT.equals(wanted))
                .flatMap(name -> names.typeOf(name.getValue()).stream()
                        .flatMap(type -> Members.of(probe, type).stream())
                        .filter(member -> member.signature().type().parameters().isEmpty()
                                && !member.signature().isMagic()
                                && !isEnclosing(name.getValue(), member.name()))
                        .flatMap(member ->
                                call(
                                        name.getKey() + "." + member.name(),
                                        member.signature().type())
                                        .stream()));
    }

    private static boolean isEnclosing(Named receiver, String method) {
        return (receiver instanceof Binder ? receiver.eContainer() : receiver) instanceof Method own
                && (own == receiver || own.getSelf() == receiver)
                && method.equals(own.getName());
    }

    /** Each argument is the nearest variable that fits and is not yet taken. */
    private Optional<String> call(String name, MethodType type) {
        Effect known = type.effect()
                .flatMap(call -> Collections.disjoint(Effect.of(call).freeVariables(), type.typeParameters())
                        ? Effect.of(call)
                        : Effect.PURE);
        Rules rules = probe.file().rules();
        if (!names.mayFit(type.result(), type.typeParameters(), wanted)
                || !rules.subtyping().isSubeffect(rules.simplification().above(known), allowed)) {
            return Optional.empty();
        }
        TypeSubstitution open = NameProposals.leftOpen(type.typeParameters());
        List<String> arguments = new ArrayList<>();
        for (Type parameter : type.parameters()) {
            ranked(Proposal.NEAR)
                    .filter(variable -> !arguments.contains(variable.getKey())
                            && isValueOf(variable.getValue(), parameter.substitute(open)))
                    .findFirst()
                    .ifPresent(variable -> arguments.add(variable.getKey()));
        }
        return arguments.size() < type.parameters().size()
                ? Optional.empty()
                : Optional.of(name + "(" + String.join(", ", arguments) + ")");
    }
}
