package org.eoc.lang.ide.assist;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Clause;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.Elaborations;
import org.eoc.lang.elaboration.TypeTable;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.CallAtom;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.FunExpr;
import org.eoc.lang.eoc.MainDecl;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.ObjectExpr;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.eoc.TypeParam;
import org.eoc.lang.eoc.ValDecl;
import org.eoc.lang.ide.info.EffectText;
import org.eoc.lang.ide.symbols.Descriptions;
import org.eoc.lang.ide.symbols.SymbolKind;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.scoping.FileScopes;
import org.eoc.lang.scoping.PreludeSource;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Nodes;

/** The proposals for the place that a {@link Probe} found. */
final class Proposals {
    private final Probe probe;
    private final TypeTable table;
    private final boolean hasArguments;
    private final FileScopes scopes;
    private final Elaborations elaborations;
    private final Prelude prelude;
    private final Stubs stubs;
    private final Rules rules = new Rules();
    private final Descriptions descriptions;
    private final List<Proposal> proposals = new ArrayList<>();

    /** {@code hasArguments} says that a bracket follows the word, so a call needs none. */
    Proposals(Workspace workspace, Probe probe, boolean hasArguments) {
        this.probe = probe;
        this.table = probe.table();
        this.hasArguments = hasArguments;
        this.scopes = workspace.service(FileScopes.class);
        this.elaborations = workspace.service(Elaborations.class);
        this.prelude = elaborations.ofPrelude().prelude();
        this.stubs = new Stubs(prelude);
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
        } else if (node instanceof TypeDecl && probe.startsConstruct()) {
            proposals.addAll(Templates.declarations());
        } else if (node instanceof Nominal name) {
            names(name);
        }
        return proposals;
    }

    private void calls(CallExpr call, Type receiver) {
        for (String name : rules.signatures().names(receiver)) {
            MethodSignature method = rules.signatures().method(receiver, name).orElseThrow();
            MethodType type = method.type();
            String arguments =
                    type.parameterNames().stream().map(Snippet::field).collect(Collectors.joining(", ", "(", ")"));
            boolean fits = table.expected(call)
                    .filter(wanted -> rules.subtyping().isSubtype(type.result(), wanted))
                    .isPresent();
            proposals.add(method(
                    name, method, name + (hasArguments ? "" : arguments), fits ? Proposal.WANTED : Proposal.NEAR));
        }
    }

    /** The magic methods; for a type variable, whose call-effects can name any method, all of them. */
    private void methodNames(Type receiver, Function<MethodType, String> suffix) {
        for (String name : rules.signatures().names(receiver)) {
            MethodSignature method = rules.signatures().method(receiver, name).orElseThrow();
            if (method.isMagic() || receiver instanceof TypeVariable) {
                proposals.add(method(name, method, name + suffix.apply(method.type()), Proposal.NEAR));
            }
        }
    }

    private Proposal method(String name, MethodSignature method, String template, int rank) {
        Optional<EocResource> home = method.type()
                .origin()
                .flatMap(origin -> Stream.concat(
                                scopes.withImports(EocResource.of(probe.node())).stream(),
                                Stream.of(elaborations.ofPrelude().resource()))
                        .filter(file -> file.source() == origin.file())
                        .findFirst());
        return Proposal.of(name, descriptions.header(method), SymbolKind.of(method.kind()), template, rank)
                .documented(() -> home.map(file -> DeepStack.call(() -> Descriptions.documentation(
                                file, method.type().origin().orElseThrow())))
                        .orElse(""));
    }

    private void members(EObject owner) {
        Map<String, MethodSignature> methods = new LinkedHashMap<>(stubs.overridable(owner, table));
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
            String template = hasArguments ? name : keyword + stubs.definition(name, method.type());
            proposals.add(method(name, method, template, method.kind() == Kind.ABS ? Proposal.WANTED : Proposal.FAR)
                    .matchedBy(keyword + name));
        });
        if (probe.startsConstruct()) {
            proposals.addAll(Templates.members(owner));
        }
    }

    private void names(Nominal name) {
        EObject place = name.eContainer();
        if (place instanceof CatchClause clause) {
            clauses(clause);
        } else if (place instanceof CallAtom) {
            effects(name);
        } else {
            Optional<Expr> expression =
                    place instanceof ObjectExpr object && Nodes.bareName(object).isPresent()
                            ? Optional.of(object)
                            : Optional.empty();
            boolean makesObject = place instanceof ObjectExpr || place instanceof TypeDecl;
            scopes.visible(name).forEach((text, target) -> {
                boolean isValue = target instanceof ValDecl || target instanceof Binder || target instanceof Method;
                boolean isPrimitive =
                        target instanceof TypeDecl type && prelude.isPrimitive(elaborations.declarationOf(type));
                if (isValue ? expression.isPresent() : !makesObject || !isPrimitive && !(target instanceof TypeParam)) {
                    proposals.add(name(text, target, expression.flatMap(table::expected)));
                }
            });
            expression.ifPresent(any -> proposals.addAll(Templates.expressions()));
        }
    }

    private Proposal name(String text, Named target, Optional<Type> wanted) {
        Optional<Type> type = target instanceof TypeDecl declared
                ? Optional.of(elaborations.declarationOf(declared).selfType().asType())
                : target instanceof Method method
                        ? table.owner(method.eContainer()).map(Type.class::cast)
                        : target instanceof ValDecl val ? elaborations.typeOf(val) : table.type(target);
        boolean fits = type.filter(own -> own != InvalidType.INSTANCE)
                .flatMap(own -> wanted.filter(goal -> rules.subtyping().isSubtype(own, goal)))
                .isPresent();
        boolean isValue = target instanceof ValDecl || target instanceof Binder || target instanceof Method;
        String parameters = Nodes.typeParamsOf(target).isEmpty() || isValue
                ? ""
                : Nodes.typeParamsOf(target).stream()
                        .map(TypeParam::getName)
                        .collect(Collectors.joining(", ", "[", "]"));
        String detail = isValue ? type.map(own -> ": " + own).orElse("") : parameters;
        Proposal proposal = Proposal.of(
                text,
                detail,
                target instanceof Method ? SymbolKind.THIS : SymbolKind.of(target),
                text,
                fits ? Proposal.WANTED : rankOf(target));
        return target instanceof Declaration ? proposal.documented(() -> Descriptions.documentation(target)) : proposal;
    }

    private static int rankOf(Named target) {
        return !(target instanceof Declaration)
                ? Proposal.NEAR
                : PreludeSource.isPrelude(EocResource.of(target)) ? Proposal.PRELUDE : Proposal.FAR;
    }

    /** First what the body raises, then every call-effect in scope. */
    private void effects(Nominal name) {
        EObject owner = name.eContainer().eContainer().eContainer();
        Expr body = owner instanceof Method method
                ? method.getBody()
                : owner instanceof FunExpr function
                        ? function.getBody()
                        : owner instanceof MainDecl main ? main.getBody() : null;
        Set<String> offered = new HashSet<>();
        for (CallEffect call :
                table.typing(body).map(typing -> typing.effect().calls()).orElse(Set.of())) {
            String text = new EffectText().of(Effect.of(call));
            if (!call.isInvalid() && offered.add(text)) {
                proposals.add(
                        Proposal.of(text, " – the body raises it", SymbolKind.MAGIC_METHOD, text, Proposal.WANTED));
            }
        }
        scopes.visible(name).forEach((text, target) -> {
            Collection<String> methods = target instanceof TypeParam
                    ? table.type(target).map(rules.signatures()::names).orElse(Set.of())
                    : magicOf(target);
            if (target instanceof TypeDecl && !methods.isEmpty()) {
                proposals.add(name(text, target, Optional.empty()));
            }
            methods.stream()
                    .map(method -> text + "." + method)
                    .filter(offered::add)
                    .forEach(call ->
                            proposals.add(Proposal.of(call, "", SymbolKind.MAGIC_METHOD, call, rankOf(target))));
        });
        proposals.addAll(Templates.effects());
    }

    private Set<String> magicOf(Named target) {
        return target instanceof TypeDecl type
                ? Ancestors.magicMethods(
                                List.of(elaborations.declarationOf(type).selfType()))
                        .keySet()
                : Set.of();
    }

    /** A whole clause for each magic call-effect of the body that is not caught yet. */
    private void clauses(CatchClause clause) {
        TryExpr attempt = (TryExpr) clause.eContainer();
        TypeTable.Typing body =
                table.typing(attempt.getBody()).orElse(new TypeTable.Typing(InvalidType.INSTANCE, Effect.PURE));
        Type ofTry = table.expected(attempt)
                .or(() -> table.type(attempt.getFinalExpr()))
                .orElse(body.type());
        for (CallEffect call : stubs.uncaught(body.effect(), attempt.getClauses(), table)) {
            for (Clause.Mode mode : Clause.Mode.values()) {
                boolean possible = probe.startsConstruct()
                        ? mode == Clause.Mode.STOP || stubs.canContinue(call)
                        : mode.keyword().equals(clause.getMode().getLiteral());
                int skipped = probe.startsConstruct() ? 0 : mode.keyword().length() + 1;
                if (possible) {
                    proposals.add(Proposal.of(
                            (mode.keyword() + " " + stubs.head(call)).substring(skipped),
                            " – the body raises it",
                            SymbolKind.MAGIC_METHOD,
                            stubs.clause(call, mode, ofTry).substring(skipped),
                            Proposal.WANTED));
                }
            }
        }
        if (probe.startsConstruct()) {
            proposals.addAll(Templates.clauses());
        } else {
            scopes.visible(clause.getReceiver()).entrySet().stream()
                    .filter(visible -> !magicOf(visible.getValue()).isEmpty())
                    .forEach(visible -> proposals.add(name(visible.getKey(), visible.getValue(), Optional.empty())));
        }
    }
}
