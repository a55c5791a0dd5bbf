package org.eoc.lang.ide.hierarchy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.core.Effect;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.CallAtom;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.FunExpr;
import org.eoc.lang.eoc.TestDecl;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.ide.info.Header;
import org.eoc.lang.ide.symbols.Descriptions;
import org.eoc.lang.ide.symbols.SymbolKind;
import org.eoc.lang.ide.text.Parts;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.syntax.Nodes;

/** For each call-effect at a place: down to the magic calls that raise it, and up to what catches it. */
public final class EffectHierarchy {
    private final Sources sources;
    private final Analysis analysis;

    /** The roots, and the way in which they are most likely to be opened. */
    public record Roots(List<Row> rows, Row.Direction direction) {}

    private EffectHierarchy(Workspace workspace, Path file) {
        this.sources = new Sources(workspace);
        this.analysis = sources.analyze(file);
    }

    /** For a call-effect in a signature; or for the innermost call, function or main that has an effect. */
    public static Roots at(Workspace workspace, Path file, int offset, CancelIndicator cancel) {
        return Cancellation.when(cancel::isCanceled, () -> {
            EffectHierarchy effects = new EffectHierarchy(workspace, file);
            return effects.analysis.nodesAt(offset).stream()
                    .map(effects::rootsOf)
                    .filter(roots -> !roots.rows().isEmpty())
                    .findFirst()
                    .orElse(new Roots(List.of(), Row.Direction.DOWN));
        });
    }

    private Roots rootsOf(EObject node) {
        if (node instanceof CallAtom atom && atom.eContainer().eContainer() != null) {
            return ofBody(
                    atom.eContainer().eContainer(),
                    raise -> atom.getMethod() == null
                            ? !namesAnother(atom, raise)
                            : raise.call().method().equals(atom.getMethod()) && !namesAnother(atom, raise));
        }
        Optional<TypeTable.Invocation> call =
                node instanceof Expr expr ? analysis.table().invocation(expr) : Optional.empty();
        return call.map(found -> new Roots(
                        rows(
                                node,
                                found.effect(),
                                raise -> true,
                                raise -> new Raisers(sources, raise).in(node),
                                raise -> new Catchers(sources, raise).from(node)),
                        found.signature().isMagic() ? Row.Direction.UP : Row.Direction.DOWN))
                .orElseGet(() -> ofBody(node, raise -> true));
    }

    /** A named effect, or a method that is not magic, may stand for any of the call-effects. */
    private boolean namesAnother(CallAtom atom, Raise raise) {
        return Nodes.targetOf(atom.getReceiver())
                .filter(target -> target instanceof TypeDecl
                        && Ancestors.of(raise.call().receiver().parents()).stream()
                                .noneMatch(type -> type.declaration().span().equals(Sources.nameSpan(target))))
                .isPresent();
    }

    private Roots ofBody(EObject owner, Predicate<Raise> named) {
        Optional<Expr> body = Parts.get(owner, "body", Expr.class);
        Effect effect = Header.of(owner, analysis)
                .map(Header::effect)
                .or(() -> analysis.table()
                        .typing(owner)
                        .filter(any -> owner instanceof TestDecl)
                        .map(TypeTable.Typing::effect))
                .orElse(Effect.PURE);
        // What a body has and may not have is the subject of an error, and what `any` hides is worth seeing.
        Effect ofBody = body.filter(any -> Sources.isCallable(owner) || owner instanceof FunExpr)
                .flatMap(analysis.table()::typing)
                .map(TypeTable.Typing::effect)
                .orElse(Effect.PURE);
        Effect shown =
                effect.isAny() ? ofBody : effect.union(new Rules().subtyping().uncovered(ofBody, effect));
        Predicate<Raise> wanted = Raise.in(shown).stream().anyMatch(named) ? named : raise -> true;
        return new Roots(
                rows(
                        owner,
                        shown,
                        wanted,
                        raise -> Stream.concat(Stream.of(owner), sources.overridersOf(owner).stream())
                                .flatMap(code -> Parts.get(code, "body", Expr.class).stream())
                                .flatMap(code -> new Raisers(sources, raise).in(code).stream())
                                .toList(),
                        raise -> body.map(new Catchers(sources, raise)::from).orElse(List.of())),
                Row.Direction.DOWN);
    }

    private List<Row> rows(
            EObject node,
            Effect effect,
            Predicate<Raise> wanted,
            Function<Raise, List<Row>> down,
            Function<Raise, List<Row>> up) {
        String subject = node instanceof Expr ? Sources.quote(node) : Descriptions.title(node);
        return Raise.in(effect).stream()
                .filter(wanted)
                .map(raise -> sources.row(
                        node, "! " + raise, "  of " + subject, SymbolKind.EFFECT, List.of(), direction -> (direction
                                                == Row.Direction.UP
                                        ? up
                                        : down)
                                .apply(raise)))
                .toList();
    }
}
