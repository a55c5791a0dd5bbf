package org.eoc.lang.elaboration.expressions;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.eoc.lang.core.Clause;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.MonadDefinition;
import org.eoc.lang.core.Substitution;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.inference.Sorts;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.MonadDecl;
import org.eoc.lang.syntax.Nodes;

/** Elaborates the {@code run}s of a monad. Each is a clause whose body is a pure element of the call's result. */
public record RunClauses(MonadDefinition monad, List<TypeDeclaration> asFunctions) {
    static RunClauses of(
            FileContext file,
            MonadDecl node,
            TypeDeclaration declaration,
            UnaryOperator<Type> element,
            BiFunction<CatchClause, UnaryOperator<Type>, ClauseDraft> draft) {
        List<Clause> runs = new ArrayList<>();
        List<TypeDeclaration> functions = new ArrayList<>();
        boolean takesCells = false;
        boolean givesCells = false;
        for (CatchClause written : node.getRuns()) {
            file.table().putAllowed(written, Effect.PURE);
            ClauseDraft clause = draft.apply(written, result -> {
                if (Nodes.merges(node)) {
                    file.takeAsComparable(result);
                }
                return element.apply(result);
            });
            file.stopTakingAsComparable();
            file.note(written, new Finding.Body(clause.body().raised(), Effect.PURE, Optional.empty()));
            Clause run = clause.core(UnaryOperator.identity()).orElse(null);
            if (run != null) {
                MethodType magic =
                        file.table().signature(written).orElseThrow().type().instantiate(run.typeParameters());
                runs.add(run);
                Set<TypeVariable> compared = Nodes.merges(node) ? magic.result().freeVariables() : Set.of();
                functions.add(asFunction(declaration, run, magic, element.apply(magic.result()), compared));
                takesCells |= run.self().isWritten()
                        || magic.parameters().stream().anyMatch(type -> new Sorts(file).mayHoldCells(type, List.of()));
                givesCells |= new Sorts(file).mayHoldCells(magic.result(), run.typeParameters());
            }
        }
        return new RunClauses(
                new MonadDefinition(declaration, runs, Nodes.merges(node), takesCells && givesCells), functions);
    }

    /** For the kernel to recheck, and for {@code core} to show. */
    private static TypeDeclaration asFunction(
            TypeDeclaration monad, Clause run, MethodType magic, Type result, Set<TypeVariable> compared) {
        // A function has to say of its type parameters what a `run` may take for granted.
        List<TypeVariable> own = Mapping.of(
                run.typeParameters(),
                variable -> compared.contains(variable)
                                && variable.bound().freeVariables().isEmpty()
                        ? new TypeVariable(variable.name(), TypeVariable.Sort.COMPARABLE, variable::bound)
                        : variable);
        TypeSubstitution marking = TypeSubstitution.EMPTY.with(run.typeParameters(), own);
        List<Variable> parameters = Lists.asList(run.self(), run.parameters().toArray(Variable[]::new));
        MethodType type = new MethodType(
                own,
                Mapping.of(parameters, Variable::name),
                marking.apply(
                        Lists.asList(run.receiver().asType(), magic.parameters().toArray(Type[]::new))),
                result.substitute(marking),
                Effect.PURE);
        return TypeDeclaration.madeUp(
                monad.name() + "Run",
                run.span(),
                new TypeDeclaration.Form(TypeDeclaration.Role.VISITOR),
                List.of(),
                List.of(),
                owner -> List.of(MethodDeclaration.madeUp(
                        owner,
                        run.method(),
                        Kind.DEF,
                        () -> type,
                        header -> Optional.of(new MethodDefinition(
                                run.method(),
                                header,
                                Variable.wildcard(),
                                parameters,
                                run.body().substitute(Substitution.of(marking)))))));
    }
}
