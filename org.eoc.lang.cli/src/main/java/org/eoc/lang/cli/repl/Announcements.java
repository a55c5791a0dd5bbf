package org.eoc.lang.cli.repl;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.MonadDefinition;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.eoc.EffectDecl;
import org.eoc.lang.eoc.TypeParam;
import org.eoc.lang.trace.Callables;
import org.eoc.lang.validation.CheckedFile;

/** What the REPL says of the declarations of an entry or a file. */
final class Announcements {
    private Announcements() {}

    static List<String> of(CheckedFile file) {
        List<String> lines = new ArrayList<>();
        List<TypeDeclaration> monads = Mapping.of(file.monads(), MonadDefinition::declaration);
        file.types().forEach(type -> (monads.contains(type) ? Optional.of("monad " + type.name()) : of(type))
                .ifPresent(lines::add));
        for (EffectDecl effect : Iterables.filter(file.resource().program().getDeclarations(), EffectDecl.class)) {
            List<String> parameters = Mapping.of(effect.getTypeParams(), TypeParam::getName);
            lines.add("effect " + effect.getName()
                    + (parameters.isEmpty() ? "" : "[" + String.join(", ", parameters) + "]"));
        }
        file.vals().forEach(val -> lines.add("val " + val.name() + ": " + val.type()));
        return lines;
    }

    private static Optional<String> of(TypeDeclaration type) {
        return switch (type.role()) {
            case TYPE -> Optional.of("type " + type.name());
            case DATA ->
                Optional.of("data " + type.name() + TypePrinter.ABRIDGED.typeParameters(type.typeParameters()));
            case FUNCTION -> Optional.of(function(type.name(), type.methods().get(ObjectType.APPLY)));
            case CASE, VISITOR -> Optional.empty();
        };
    }

    private static String function(String name, MethodDeclaration apply) {
        MethodType type = apply.type();
        if (!Callables.extendsAType(apply)) {
            return "def " + name + type;
        }
        Type receiver = type.parameters().get(0);
        int count = type.parameters().size();
        Map<Boolean, List<TypeVariable>> inReceiver =
                type.typeParameters().stream().collect(Collectors.partitioningBy(receiver.freeVariables()::contains));
        MethodType own = new MethodType(
                inReceiver.get(false),
                type.parameterNames().subList(1, count),
                type.parameters().subList(1, count),
                type.result(),
                type.effect());
        return "extend" + TypePrinter.ABRIDGED.typeParameters(inReceiver.get(true)) + " " + receiver + " { def " + name
                + own + " }";
    }
}
