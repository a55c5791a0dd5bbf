package org.eoc.lang.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code N1 & N2 { def … }}. */
public record ObjectValue(List<NominalType> parents, List<MethodDefinition> methods, Footprint footprint)
        implements Value {
    public ObjectValue(List<NominalType> parents, List<MethodDefinition> methods) {
        this(List.copyOf(parents), List.copyOf(methods), footprintOf(parents, methods));
    }

    private static Footprint footprintOf(List<NominalType> parents, List<MethodDefinition> methods) {
        Footprint footprint = Footprint.closed(2);
        for (NominalType parent : parents) {
            footprint = footprint
                    .and(Footprint.closed(parent.declaration().name().hashCode()))
                    .andVariables(parent.freeVariables());
        }
        for (MethodDefinition method : methods) {
            footprint = footprint.and(method.footprint());
        }
        return footprint;
    }

    public Optional<MethodDefinition> method(String name) {
        for (MethodDefinition method : methods) {
            if (method.name().equals(name)) {
                return Optional.of(method);
            }
        }
        return Optional.empty();
    }

    /** The dynamic type: the object with its bodies erased. */
    public ObjectType type() {
        Map<String, MethodSignature> signature = new LinkedHashMap<>();
        methods.forEach(method -> signature.put(method.name(), new MethodSignature(Kind.DEF, method.type())));
        return ObjectType.of(parents, signature);
    }

    @Override
    public ObjectValue substitute(Substitution substitution) {
        if (!substitution.touches(footprint)) {
            return this;
        }
        return new ObjectValue(
                Mapping.of(parents, parent -> parent.substitute(substitution.types())),
                Mapping.of(methods, method -> method.substitute(substitution)));
    }
}
