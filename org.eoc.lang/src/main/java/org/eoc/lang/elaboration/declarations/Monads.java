package org.eoc.lang.elaboration.declarations;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.MonadDefinition;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.inference.Sorts;
import org.eoc.lang.eoc.MonadDecl;
import org.eoc.lang.source.Code;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.syntax.SyntaxFaults;

/**
 * Gives a {@code monad} a made-up parent with its members' types, so they are inherited and checked like any others.
 */
final class Monads {
    private final FileContext file;
    private final Annotations annotations;
    /** Importers read it from their own threads. */
    private final Map<MonadDecl, OnDemand<Annotations.Generic>> elements = new ConcurrentHashMap<>();

    Monads(FileContext file, Annotations annotations) {
        this.file = file;
        this.annotations = annotations;
    }

    /** {@code M[A]}. */
    UnaryOperator<Type> elementOf(MonadDecl node) {
        return argument -> {
            Annotations.Generic element = elements.computeIfAbsent(
                            node,
                            key -> new OnDemand<>(
                                    file,
                                    node,
                                    Code.CYCLIC_DEFINITION,
                                    () -> read(node),
                                    () -> Annotations.Generic.INVALID))
                    .get();
            return element.parameters().size() == 1 ? element.at(List.of(argument)) : InvalidType.INSTANCE;
        };
    }

    /** An element that compares what it may not is one error, and not one more in each member. */
    private Annotations.Generic read(MonadDecl node) {
        Type type = annotations.type(node.getElement());
        boolean isSorted = node.getElement() != null
                && Streams.stream(node.getElement().eAllContents())
                        .flatMap(part -> file.found(part, Finding.Applied.class).stream())
                        .allMatch(applied -> applied.parameters().size()
                                        != applied.arguments().size()
                                || new Sorts(file)
                                        .violation(applied.parameters(), applied.arguments())
                                        .isEmpty());
        return new Annotations.Generic(
                annotations.typeParameters().of(node.getElementParams()), isSorted ? type : InvalidType.INSTANCE);
    }

    /** A member that is missing is left out of the parent too, or each use of the monad would be a further error. */
    TypeDeclaration.Ancestry ancestryOf(MonadDecl node) {
        List<String> members = MonadDefinition.MEMBERS.stream()
                .filter(Nodes.byName(node.getMethods())::containsKey)
                .toList();
        TypeDeclaration parent = TypeDeclaration.madeUp(
                node.getName() + "Monad",
                file.nameSpan(node),
                new TypeDeclaration.Form(TypeDeclaration.Role.VISITOR),
                List.of(),
                List.of(),
                owner -> Mapping.of(
                        members,
                        name -> MethodDeclaration.madeUp(
                                owner, name, Kind.ABS, () -> typeOf(name, node), type -> Optional.empty())));
        return new TypeDeclaration.Ancestry(
                List.of(parent.selfType()), members.equals(MonadDefinition.MEMBERS) && !SyntaxFaults.spoil(node));
    }

    private MethodType typeOf(String member, MonadDecl node) {
        UnaryOperator<Type> element = elementOf(node);
        TypeVariable.Sort sort = Nodes.merges(node) ? TypeVariable.Sort.COMPARABLE : TypeVariable.Sort.TYPE;
        TypeVariable a = new TypeVariable("A", sort, () -> ObjectType.OBJECT);
        TypeVariable b = new TypeVariable("B", sort, () -> ObjectType.OBJECT);
        Prelude prelude = file.prelude();
        return switch (member) {
            case MonadDefinition.UNIT ->
                new MethodType(List.of(a), List.of("a"), List.of(a), element.apply(a), Effect.PURE);
            case MonadDefinition.BIND ->
                new MethodType(
                        List.of(a, b),
                        List.of("m", "k"),
                        List.of(
                                element.apply(a),
                                ObjectType.function(new MethodType(
                                        List.of(), List.of("a"), List.of(a), element.apply(b), Effect.PURE))),
                        element.apply(b),
                        Effect.PURE);
            default ->
                new MethodType(
                        List.of(a),
                        List.of("m"),
                        List.of(element.apply(a)),
                        prelude.type("List", prelude.type("Pair", prelude.stringType(), prelude.type("Option", a))),
                        Effect.PURE);
        };
    }
}
