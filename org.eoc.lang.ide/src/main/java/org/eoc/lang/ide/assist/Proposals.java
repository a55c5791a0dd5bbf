package org.eoc.lang.ide.assist;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.MadeUp;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.MonadDefinition;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.ElaborationCache;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.CallAtom;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.CaseDecl;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.DataDecl;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.EffectDecl;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.MonadDecl;
import org.eoc.lang.eoc.NamePattern;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.ObjectExpr;
import org.eoc.lang.eoc.RunClause;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.eoc.TypeParam;
import org.eoc.lang.ide.symbols.Descriptions;
import org.eoc.lang.ide.symbols.SymbolKind;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.scoping.FileScopes;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Nodes;

/** The proposals for the place that a {@link Probe} found. */
final class Proposals {
    private final Probe probe;
    private final TypeTable table;
    private final boolean hasArguments;
    private final FileScopes scopes;
    private final ElaborationCache elaborations;
    private final Prelude prelude;
    private final Workspace workspace;
    private final Rules rules = new Rules();
    private final Descriptions descriptions;
    private final NameProposals names;
    private final List<Proposal> proposals = new ArrayList<>();

    /** {@code hasArguments} says that a bracket follows the word, so a call needs none. */
    Proposals(Workspace workspace, Probe probe, boolean hasArguments) {
        this.probe = probe;
        this.table = probe.table();
        this.hasArguments = hasArguments;
        this.scopes = workspace.service(FileScopes.class);
        this.elaborations = workspace.service(ElaborationCache.class);
        this.prelude = elaborations.prelude();
        this.workspace = workspace;
        this.names = new NameProposals(elaborations, probe);
        this.descriptions = new Descriptions(table);
    }

    List<Proposal> all() {
        EObject node = probe.node();
        if (node instanceof CallExpr call) {
            table.receiver(call).ifPresent(receiver -> calls(call, receiver));
        } else if (node instanceof CallAtom atom) {
            table.type(atom.getReceiver()).ifPresent(receiver -> methodNames(receiver, method -> ""));
        } else if (node instanceof CatchClause clause) {
            table.type(clause.getReceiver())
                    .ifPresent(receiver ->
                            methodNames(receiver, type -> hasArguments ? "" : Stubs.parameters(type) + " => «»"));
        } else if (node instanceof Method method) {
            members(method.eContainer());
        } else if (node instanceof Declaration && probe.startsConstruct()) {
            proposals.addAll(Templates.declarations());
        } else if (node instanceof NamePattern pattern) {
            proposals.addAll(new PatternProposals(probe, hasArguments).of(pattern));
        } else if (node instanceof TypeParam parameter && !parameter.isEffect() && !parameter.isComparable()) {
            proposals.addAll(Templates.typeParameters());
        } else if (node instanceof Nominal name) {
            names(name);
        }
        return proposals;
    }

    private void calls(CallExpr call, Type receiver) {
        for (Members.Member member : Members.of(probe, receiver)) {
            MethodType type = member.signature().type();
            boolean fits = table.expected(call)
                    .filter(wanted -> rules.subtyping().isSubtype(type.result(), wanted))
                    .isPresent();
            int rank = fits ? Proposal.WANTED : member.extension().isEmpty() ? Proposal.NEAR : Proposal.FAR;
            proposals.add(method(
                    member.name(),
                    member.signature(),
                    member.name() + (hasArguments ? "" : Snippet.fields(type.parameterNames())),
                    rank));
        }
    }

    /** The magic methods; for a type variable, whose call-effects can name any method, all of them. */
    private void methodNames(Type receiver, Function<MethodType, String> suffix) {
        for (String name : rules.signatures().names(receiver)) {
            MethodSignature method = rules.signatures().method(receiver, name).orElseThrow();
            if (method.isMagic() || receiver instanceof TypeVariable && !MadeUp.isHidden(name, method.type())) {
                proposals.add(method(name, method, name + suffix.apply(method.type()), Proposal.NEAR));
            }
        }
    }

    private Proposal method(String name, MethodSignature method, String template, int rank) {
        Optional<EocResource> home = method.type().origin().flatMap(origin -> Stream.concat(
                        scopes.withImports(EocResource.of(probe.node())).stream(),
                        elaborations.ofPrelude().stream()
                                .map(part -> part.file().resource()))
                .filter(file -> file.source() == origin.file())
                .findFirst());
        return Proposal.of(name, descriptions.header(method), SymbolKind.of(method.kind()), template, rank)
                .documented(() -> home.map(file -> DeepStack.call(() -> Descriptions.documentation(
                                file, method.type().origin().orElseThrow())))
                        .orElse(""));
    }

    private void members(EObject owner) {
        Stubs stubs = new Stubs(workspace, table, probe.node());
        Map<String, MethodSignature> methods = new LinkedHashMap<>(stubs.overridable(owner));
        if (owner instanceof ObjectExpr object) {
            table.expected(object)
                    .filter(ObjectType.class::isInstance)
                    .ifPresent(wanted -> ((ObjectType) wanted).methods().forEach((name, method) -> {
                        if (object.getMethods().stream().noneMatch(own -> name.equals(own.getName()))) {
                            methods.putIfAbsent(name, method);
                        }
                    }));
        }
        String keyword = probe.startsConstruct() ? "def " : "";
        methods.forEach((name, method) -> {
            Optional<String> template = hasArguments
                    ? Optional.of(name)
                    : stubs.definition(name, method.type()).map(keyword::concat);
            int rank = method.kind() == Kind.ABS ? Proposal.WANTED : Proposal.FAR;
            template.ifPresent(
                    text -> proposals.add(method(name, method, text, rank).matchedBy(keyword + name)));
        });
        if (owner instanceof MonadDecl monad) {
            MonadDefinition.MEMBERS.stream()
                    .filter(name -> !Nodes.byName(monad.getMethods()).containsKey(name))
                    .forEach(name -> proposals.add(Proposal.of(
                                    name,
                                    " – every monad has it",
                                    SymbolKind.ABSTRACT_METHOD,
                                    hasArguments ? name : keyword + Stubs.monadMember(name),
                                    Proposal.WANTED)
                            .matchedBy(keyword + name)));
        }
        if (probe.startsConstruct()) {
            proposals.addAll(Templates.members(owner));
        }
    }

    private void names(Nominal name) {
        EObject place = name.eContainer();
        if (place instanceof RunClause run) {
            proposals.addAll(new EffectProposals(workspace, probe, names).runs(run));
        } else if (place instanceof CatchClause clause) {
            proposals.addAll(new EffectProposals(workspace, probe, names).clauses(clause));
        } else if (place instanceof CallAtom) {
            proposals.addAll(new EffectProposals(workspace, probe, names).annotations(name));
        } else {
            Optional<Expr> expression =
                    place instanceof ObjectExpr object && Nodes.bareName(object).isPresent()
                            ? Optional.of(object)
                            : Optional.empty();
            Optional<Type> wanted =
                    expression.flatMap(node -> table.expected(node).or(() -> parameterFor(node)));
            scopes.visible(name).forEach((text, target) -> {
                if (Variable.THIS.equals(text)
                        ? expression.isPresent()
                        : canStand(target, place, expression.isPresent())) {
                    proposals.add(
                            expression.isPresent()
                                    ? names.inExpression(text, target, wanted, hasArguments)
                                    : names.of(text, target, Optional.empty()));
                }
            });
            expression.ifPresent(any -> proposals.addAll(Templates.expressions()));
        }
    }

    /**
     * Where inference leaves it open, the declared type of a method's parameter still tells whether it is a function.
     */
    private Optional<Type> parameterFor(Expr argument) {
        if (!(argument.eContainer() instanceof CallExpr call) || !call.getArgs().contains(argument)) {
            return Optional.empty();
        }
        return table.receiver(call).stream()
                .flatMap(receiver -> Members.of(probe, receiver).stream())
                .filter(member -> member.name().equals(call.getMethod()))
                .flatMap(member -> member.signature().type().parameters().stream()
                        .skip(call.getArgs().indexOf(argument)))
                .findFirst()
                .filter(type ->
                        rules.signatures().method(type, ObjectType.APPLY).isPresent());
    }

    private boolean canStand(Named target, EObject place, boolean isExpression) {
        if (Nodes.isValue(target) || target instanceof EffectDecl) {
            return isExpression && Nodes.isValue(target);
        }
        if (!(place instanceof ObjectExpr || place instanceof TypeDecl)) {
            return true;
        }
        // Only its cases make the objects of a data type.
        if (target instanceof DataDecl || target instanceof CaseDecl) {
            return isExpression && Nodes.casesOf(target).isEmpty();
        }
        return !(target instanceof TypeParam
                || target instanceof TypeDecl type && prelude.isPrimitive(elaborations.declarationOf(type)));
    }
}
