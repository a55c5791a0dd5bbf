package org.eoc.lang.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Variable;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.MatchExpr;
import org.eoc.lang.eoc.NamePattern;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.ide.symbols.Descriptions;
import org.eoc.lang.ide.symbols.SymbolKind;
import org.eoc.lang.rules.Ancestors;

/** The proposals in a pattern: the cases of the value that it matches. */
record PatternProposals(Probe probe, boolean hasArguments) {
    List<Proposal> of(NamePattern pattern) {
        if (pattern.eContainingFeature() == EocPackage.Literals.LIST_PATTERN__REST) {
            return List.of();
        }
        Type subject = subjectOf(pattern);
        Optional<DataType> data = Ancestors.of(subject.parents()).stream()
                .flatMap(type -> type.declaration().data().stream())
                .findFirst();
        List<Proposal> proposals = new ArrayList<>();
        Optional<List<Proposal>> inBrackets =
                data.filter(known -> !hasArguments).flatMap(this::inBrackets);
        inBrackets.ifPresent(proposals::addAll);
        probe.file().scope().visible().forEach((name, target) -> probe.annotations()
                .caseOf(target)
                .filter(made -> subject == InvalidType.INSTANCE
                        || data.filter(known -> known.cases().contains(made)).isPresent())
                .ifPresent(made -> proposals.add(proposal(
                                made.fields().isEmpty() || hasArguments ? name : name + Snippet.fields(made.fields()),
                                inBrackets.isPresent() || isTaken(pattern, target) ? Proposal.NEAR : Proposal.WANTED)
                        .documented(() -> Descriptions.documentation(target)))));
        proposals.add(proposal(Variable.WILDCARD, Proposal.TEMPLATE));
        return proposals;
    }

    /** While a case's pattern has too few parts, elaboration gives them no types. */
    private Type subjectOf(EObject pattern) {
        Type known = probe.table().type(pattern).orElse(InvalidType.INSTANCE);
        if (known != InvalidType.INSTANCE || !(pattern.eContainer() instanceof NamePattern outer)) {
            return known;
        }
        int index = outer.getParts().indexOf(pattern);
        return probe.table()
                .target(outer)
                .flatMap(probe.annotations()::caseOf)
                .filter(made -> index < made.fields().size())
                .flatMap(
                        made -> Ancestors.instancesOf(
                                        made.declaration().data().orElseThrow().declaration(),
                                        subjectOf(outer).parents())
                                .stream()
                                .findFirst()
                                .map(data -> made.fieldTypes(data.arguments()).get(index)))
                .orElse(known);
    }

    /** Lists and tuples have patterns of their own. */
    private Optional<List<Proposal>> inBrackets(DataType data) {
        if (data.declaration() == probe.file().prelude().declaration("List")) {
            return Optional.of(
                    List.of(proposal("[]", Proposal.WANTED), proposal("[«first», ...«rest»]", Proposal.WANTED)));
        }
        List<String> fields = data.cases().get(0).fields();
        return probe.file()
                .prelude()
                .tuple(fields.size())
                .filter(tuple -> tuple == data.declaration())
                .map(tuple -> List.of(proposal(Snippet.fields(fields), Proposal.WANTED)));
    }

    /** Whether another arm, with no guard, starts with that case. */
    private boolean isTaken(NamePattern pattern, Named target) {
        return pattern.eContainer().eContainer() instanceof MatchExpr match
                && match.getArms().stream()
                        .anyMatch(arm -> arm.getGuard() == null
                                && probe.table().target(arm.getPattern()).orElse(null) == target);
    }

    private Proposal proposal(String pattern, int rank) {
        String head = probe.startsConstruct() ? "case " + pattern : pattern;
        return Proposal.of(
                Snippet.of(head).text(),
                "",
                SymbolKind.CASE,
                probe.startsConstruct() ? head + " => «???»" : head,
                rank);
    }
}
