package org.eoc.lang.ide.assist;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Clause;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.MadeUp;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.Type;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.EffectDecl;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.MonadDecl;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.RunClause;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.eoc.TypeParam;
import org.eoc.lang.ide.info.EffectText;
import org.eoc.lang.ide.symbols.Descriptions;
import org.eoc.lang.ide.symbols.SymbolKind;
import org.eoc.lang.ide.text.Parts;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.scoping.FileScopes;
import org.eoc.lang.syntax.Nodes;

/** The proposals that name an effect: in an annotation, and at the head of a clause. */
final class EffectProposals {
    private final Probe probe;
    private final TypeTable table;
    private final FileScopes scopes;
    private final NameProposals names;
    private final Workspace workspace;
    private final Rules rules = new Rules();

    EffectProposals(Workspace workspace, Probe probe, NameProposals names) {
        this.probe = probe;
        this.table = probe.table();
        this.scopes = workspace.service(FileScopes.class);
        this.names = names;
        this.workspace = workspace;
    }

    /** First what the body raises, then every call-effect in scope. */
    List<Proposal> annotations(Nominal name) {
        List<Proposal> proposals = new ArrayList<>();
        EObject owner = name.eContainer().eContainer().eContainer();
        Expr body = Parts.get(owner, "body", Expr.class).orElse(null);
        Set<String> offered = new HashSet<>();
        SourceWriter writer = new SourceWriter(workspace, table, name);
        for (CallEffect call :
                table.typing(body).map(typing -> typing.effect().calls()).orElse(Set.of())) {
            writer.effect(Effect.of(call))
                    .filter(offered::add)
                    .ifPresent(text -> proposals.add(Proposal.of(
                            new EffectText().of(Effect.of(call)),
                            " – the body raises it",
                            SymbolKind.MAGIC_METHOD,
                            text,
                            Proposal.WANTED)));
        }
        scopes.visible(name).forEach((text, target) -> {
            if (target instanceof EffectDecl || target instanceof TypeParam parameter && parameter.isEffect()) {
                if (offered.add(text)) {
                    proposals.add(names.of(text, target, Optional.empty()));
                }
                return;
            }
            Collection<String> methods = target instanceof TypeParam
                    ? table.type(target).map(rules.signatures()::names).orElse(Set.of())
                    : names.magicOf(target);
            if (target instanceof TypeDecl && !methods.isEmpty()) {
                proposals.add(names.of(text, target, Optional.empty()));
            }
            methods.stream()
                    .filter(method -> !(target instanceof TypeParam && MadeUp.isInternal(method)))
                    .map(method -> text + "." + method)
                    .filter(offered::add)
                    .forEach(call -> proposals.add(
                            Proposal.of(call, "", SymbolKind.MAGIC_METHOD, call, NameProposals.rankOf(target))));
        });
        proposals.addAll(Templates.effects());
        return proposals;
    }

    /** A whole clause for each magic call-effect of the body that is not caught yet. */
    List<Proposal> clauses(CatchClause clause) {
        List<Proposal> proposals = new ArrayList<>();
        TryExpr attempt = (TryExpr) clause.eContainer();
        TypeTable.Typing body =
                table.typing(attempt.getBody()).orElse(new TypeTable.Typing(InvalidType.INSTANCE, Effect.PURE));
        Type ofTry = table.expected(attempt)
                .or(() -> table.type(attempt.getFinalExpr()))
                .orElse(body.type());
        Stubs stubs = new Stubs(workspace, table, attempt);
        for (CallEffect call : stubs.uncaught(body.effect(), attempt.getClauses())) {
            for (Clause.Mode mode : Clause.Mode.values()) {
                boolean possible = probe.startsConstruct()
                        ? mode == Clause.Mode.STOP || stubs.canContinue(call)
                        : mode.keyword().equals(clause.getMode().getLiteral());
                int skipped = probe.startsConstruct() ? 0 : mode.keyword().length() + 1;
                if (possible) {
                    stubs.clause(call, mode, ofTry)
                            .ifPresent(text -> proposals.add(Proposal.of(
                                    (mode.keyword() + " " + stubs.head(call)).substring(skipped),
                                    " – the body raises it",
                                    SymbolKind.MAGIC_METHOD,
                                    text.substring(skipped),
                                    Proposal.WANTED)));
                }
            }
        }
        if (probe.startsConstruct()) {
            proposals.addAll(Templates.clauses());
        } else {
            scopes.visible(clause.getReceiver()).entrySet().stream()
                    .filter(visible -> !names.magicOf(visible.getValue()).isEmpty())
                    .forEach(
                            visible -> proposals.add(names.of(visible.getKey(), visible.getValue(), Optional.empty())));
        }
        return proposals;
    }

    /** The rest of a {@code run}, for each magic method in scope that no other {@code run} is sure to take. */
    List<Proposal> runs(RunClause run) {
        List<CatchClause> others = ((MonadDecl) run.eContainer()).getRuns();
        Stubs stubs = new Stubs(workspace, table, run);
        List<Proposal> proposals = new ArrayList<>();
        scopes.visible(run.getReceiver()).forEach((text, target) -> {
            for (String method : names.magicOf(target)) {
                CallEffect call = new CallEffect(names.typeOf(target).orElseThrow(), method, List.of());
                if (!MadeUp.isInternal(method)
                        && !stubs.uncaught(Effect.of(call), others).isEmpty()) {
                    MethodSignature signature =
                            rules.signatures().method(call.receiver(), method).orElseThrow();
                    String arguments = Nodes.typeParamsOf(target).stream()
                            .map(parameter -> Snippet.field(parameter.getName()))
                            .collect(Collectors.joining(", "));
                    proposals.add(Proposal.of(
                            text + "." + method,
                            new Descriptions(table).header(signature),
                            SymbolKind.MAGIC_METHOD,
                            text + (arguments.isEmpty() ? "" : "[" + arguments + "]") + "." + method
                                    + Stubs.parameters(signature.type()) + " => «???»",
                            NameProposals.rankOf(target)));
                }
            }
        });
        return proposals;
    }
}
