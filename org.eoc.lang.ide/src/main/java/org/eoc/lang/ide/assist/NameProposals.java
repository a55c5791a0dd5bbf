package org.eoc.lang.ide.assist;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Lineage;
import org.eoc.lang.core.Type;
import org.eoc.lang.elaboration.ElaborationCache;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.eoc.TypeParam;
import org.eoc.lang.eoc.ValDecl;
import org.eoc.lang.ide.symbols.Descriptions;
import org.eoc.lang.ide.symbols.SymbolKind;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.scoping.PreludeSource;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Nodes;

/** Makes the proposal for a name that is in scope. */
final class NameProposals {
    private final ElaborationCache elaborations;
    private final TypeTable table;
    private final Rules rules = new Rules();

    NameProposals(ElaborationCache elaborations, TypeTable table) {
        this.elaborations = elaborations;
        this.table = table;
    }

    Proposal of(String text, Named target, Optional<Type> wanted) {
        Optional<Type> type = target instanceof TypeDecl declared
                ? Optional.of(elaborations.declarationOf(declared).selfType().asType())
                : target instanceof Method method
                        ? table.owner(method.eContainer()).map(Type.class::cast)
                        : target instanceof ValDecl val ? elaborations.typeOf(val) : table.type(target);
        boolean fits = type.filter(own -> own != InvalidType.INSTANCE)
                .flatMap(own -> wanted.filter(goal -> rules.subtyping().isSubtype(own, goal)))
                .isPresent();
        boolean isValue = Nodes.isValue(target);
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

    static int rankOf(Named target) {
        return !(target instanceof Declaration)
                ? Proposal.NEAR
                : PreludeSource.isPrelude(EocResource.of(target)) ? Proposal.PRELUDE : Proposal.FAR;
    }

    Set<String> magicOf(Named target) {
        return target instanceof TypeDecl type
                ? Lineage.of(List.of(elaborations.declarationOf(type).selfType()))
                        .magicMethods()
                        .keySet()
                : Set.of();
    }
}
