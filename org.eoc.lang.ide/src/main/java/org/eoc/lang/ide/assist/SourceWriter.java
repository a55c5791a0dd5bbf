package org.eoc.lang.ide.assist;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.ElaborationCache;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.CaseDecl;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.eoc.TypeParam;
import org.eoc.lang.ide.info.EffectText;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.scoping.FileScopes;
import org.eoc.lang.scoping.PreludeSource;
import org.eoc.lang.syntax.EocResource;

/**
 * Writes types and effects as source for one place. It gives nothing where the text would not mean the same there: a
 * name may be hidden or not imported, and a type may be too large to write.
 */
public final class SourceWriter {
    /** What only a printer writes: an abridgement, a type with an error, a receiver that is no name. */
    private static final Pattern NO_SOURCE = Pattern.compile("[…?]|\\)\\.");

    private static final String TOP = "Object";
    private static final Pattern MENTIONS_TOP = Pattern.compile("(?U)\\b" + TOP + "\\b");

    private final FileScopes scopes;
    private final ElaborationCache elaborations;
    private final TypeTable table;
    private final EObject place;

    /** The text will see the names that the node does. */
    public SourceWriter(Workspace workspace, TypeTable table, EObject place) {
        this.scopes = workspace.service(FileScopes.class);
        this.elaborations = workspace.service(ElaborationCache.class);
        this.table = table;
        this.place = place;
    }

    public Optional<String> effect(Effect effect) {
        Effect shortest = new EffectText().shortest(effect);
        return write(printer -> printer.effect(shortest), shortest.freeVariables());
    }

    public Optional<String> type(Type type) {
        return write(printer -> printer.type(type), type.freeVariables());
    }

    Optional<String> nominal(NominalType type) {
        return write(printer -> printer.nominal(type), type.freeVariables());
    }

    public Optional<String> typeParameters(List<TypeVariable> parameters) {
        return write(
                printer -> printer.typeParameters(parameters),
                parameters.stream()
                        .flatMap(parameter -> parameter.bound().freeVariables().stream())
                        .filter(variable -> !parameters.contains(variable))
                        .collect(Collectors.toSet()));
    }

    boolean meansThePreludes(String name) {
        return means(name, found -> PreludeSource.isPrelude(EocResource.of(found)));
    }

    private Optional<String> write(Function<TypePrinter, String> print, Set<TypeVariable> free) {
        Set<TypeDeclaration> types = new HashSet<>();
        Set<String> bound = new HashSet<>();
        String text = print.apply(new TypePrinter(
                type -> {
                    types.add(type);
                    return type.name();
                },
                variable -> {
                    if (!free.contains(variable)) {
                        bound.add(variable.name());
                    }
                    return variable.name();
                },
                UnaryOperator.identity()));
        boolean isFaithful = !NO_SOURCE.matcher(text).find()
                && types.stream().allMatch(type -> !bound.contains(type.name()) && isInScope(type))
                && free.stream().allMatch(variable -> !bound.contains(variable.name()) && isInScope(variable))
                && (meansThePreludes(TOP) || !MENTIONS_TOP.matcher(text).find());
        return isFaithful ? Optional.of(text) : Optional.empty();
    }

    private boolean isInScope(TypeDeclaration type) {
        return means(
                type.name(),
                found -> (found instanceof TypeDecl || found instanceof CaseDecl)
                        && elaborations.declarationOf(found) == type);
    }

    private boolean isInScope(TypeVariable variable) {
        return means(
                variable.name(),
                found -> found instanceof TypeParam && table.type(found).equals(Optional.of(variable)));
    }

    private boolean means(String name, Predicate<Named> wanted) {
        List<Named> found = scopes.find(place, name);
        return found.size() == 1 && wanted.test(found.get(0));
    }
}
