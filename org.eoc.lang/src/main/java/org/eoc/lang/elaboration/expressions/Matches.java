package org.eoc.lang.elaboration.expressions;

import com.google.common.collect.Streams;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.declarations.Annotations;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.elaboration.facts.Typed;
import org.eoc.lang.elaboration.inference.Arms;
import org.eoc.lang.elaboration.inference.Draft;
import org.eoc.lang.elaboration.inference.Expected;
import org.eoc.lang.elaboration.inference.Joins;
import org.eoc.lang.elaboration.sugar.DecisionTree;
import org.eoc.lang.elaboration.sugar.MatchBuilder;
import org.eoc.lang.elaboration.sugar.Sieve;
import org.eoc.lang.elaboration.sugar.Witness;
import org.eoc.lang.eoc.Arm;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.MatchExpr;
import org.eoc.lang.eoc.NamePattern;
import org.eoc.lang.eoc.TupleExpr;
import org.eoc.lang.eoc.TuplePattern;

/** Elaborates a {@code match}: its type is the join of its arms, and its effect that of all its parts. */
record Matches(FileContext file, Annotations annotations, Locals locals, Expressions expressions) {
    /** One arm, before its type is settled. */
    private record ArmDraft(Sieve sieve, Patterns pattern, Optional<Typed> guard, Draft body) {}

    Draft draft(MatchExpr node, Expected expected) {
        Map<DecisionTree.Subject, Typed> subjects = new LinkedHashMap<>();
        DecisionTree.Subject root = subject(node, subjects);
        List<ArmDraft> drafts = Mapping.of(node.getArms(), arm -> {
            Patterns pattern = new Patterns(file, annotations, locals);
            Sieve sieve = pattern.read(arm.getPattern(), root.type());
            Optional<Typed> guard = Optional.ofNullable(arm.getGuard())
                    .map(written -> expressions.check(written, file.prelude().boolType()));
            return new ArmDraft(sieve, pattern, guard, expressions.draft(arm.getBody(), expected));
        });
        List<Draft> bodies = Mapping.of(drafts, ArmDraft::body);
        Arms arms = new Arms(new Joins(file), bodies, expected, UnaryOperator.identity());
        return Draft.of(arms.isOpen(), arms::outline, late -> {
            Type type = expressions.numeric(arms.close(late), bodies);
            List<MatchBuilder.Arm> closed = Streams.zip(
                            drafts.stream(),
                            node.getArms().stream(),
                            (arm, written) -> new MatchBuilder.Arm(
                                    arm.pattern().variables(),
                                    arm.guard(),
                                    expressions.converted(
                                            written.getBody(), arm.body().close(), type)))
                    .toList();
            Place place = file.place(node);
            return tree(node, root, drafts)
                    .map(tree -> new MatchBuilder(file, tree, closed, type, place).build(subjects))
                    .orElseGet(() -> new Typed(
                            Variable.wildcard(),
                            closed.isEmpty() ? InvalidType.INSTANCE : type,
                            MatchBuilder.raisedBy(subjects.values(), closed),
                            place));
        });
    }

    /** A tuple that is written in place and that no arm names as a whole is never built. */
    private DecisionTree.Subject subject(MatchExpr node, Map<DecisionTree.Subject, Typed> subjects) {
        Function<Expr, DecisionTree.Subject> add = part -> {
            Typed typed = expressions.infer(part);
            DecisionTree.Subject subject = new DecisionTree.Subject(typed.type());
            subjects.put(subject, typed);
            return subject;
        };
        if (node.getSubject() instanceof TupleExpr tuple
                && tuple.getItems().size() > 1
                && file.prelude().tuple(tuple.getItems().size()).isPresent()
                && node.getArms().stream()
                        .map(Arm::getPattern)
                        .allMatch(pattern -> pattern instanceof TuplePattern parts
                                        && parts.getParts().size() > 1
                                || pattern instanceof NamePattern name && Variable.WILDCARD.equals(name.getName()))) {
            List<DecisionTree.Subject> parts = Mapping.of(tuple.getItems(), add);
            Type type = new NominalType(
                            file.prelude().tuple(parts.size()).orElseThrow(),
                            Mapping.of(parts, DecisionTree.Subject::type))
                    .asType();
            file.table()
                    .put(
                            tuple,
                            type,
                            MatchBuilder.raisedBy(subjects.values(), List.of()).effect());
            return new DecisionTree.Subject(type, parts);
        }
        return add.apply(node.getSubject());
    }

    /** Empty if the match has an error, which has been noted; and in a trial, which needs no term. */
    private Optional<DecisionTree> tree(MatchExpr node, DecisionTree.Subject root, List<ArmDraft> arms) {
        if (file.trial().isPresent()
                || root.type() == InvalidType.INSTANCE
                || !arms.stream().allMatch(arm -> arm.pattern().isSound())) {
            return Optional.empty();
        }
        Optional<DecisionTree> tree =
                DecisionTree.of(root, Mapping.of(arms, ArmDraft::sieve), Mapping.of(arms, arm -> arm.guard()
                        .isPresent()));
        if (tree.isEmpty()) {
            file.note(node, Finding.Gap.TOO_MANY_BRANCHES);
            return tree;
        }
        for (int i = 0; i < arms.size(); i++) {
            if (tree.get().uses(i) == 0) {
                file.note(node.getArms().get(i), Finding.Gap.UNREACHABLE);
            }
        }
        List<Witness> missed = tree.get().missed();
        if (!missed.isEmpty()) {
            file.note(
                    node,
                    new Finding.Incomplete(
                            missed.get(0).example(),
                            missed.stream().map(Witness::pattern).distinct().toList()));
        }
        return tree.filter(any -> missed.isEmpty());
    }
}
