package org.eoc.lang.reduction;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.TypeDeclaration;

/** {@code mbody}, of the figure "Method look-up and matching". */
public final class MethodLookup {
    private final Map<TypeDeclaration, Map<String, Optional<Inherited>>> known = new HashMap<>();

    /** A method of a nominal type, and the instance of that type that the receiver descends from. */
    public record Inherited(MethodDeclaration method, NominalType owner) {
        public boolean isMagic() {
            return method.kind() == Kind.MGC;
        }
    }

    /** Defined if it is for exactly one of the types. */
    public Optional<Inherited> inParents(List<NominalType> parents, String name) {
        if (parents.size() == 1) {
            return inType(parents.get(0), name);
        }
        List<Inherited> found = parents.stream()
                .flatMap(parent -> inType(parent, name).stream())
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private Optional<Inherited> inType(NominalType type, String name) {
        Optional<Inherited> generic = inDeclaration(type.declaration(), name);
        return type.arguments().isEmpty()
                ? generic
                : generic.map(
                        found -> new Inherited(found.method(), found.owner().substitute(type.instantiation())));
    }

    private Optional<Inherited> inDeclaration(TypeDeclaration declaration, String name) {
        Map<String, Optional<Inherited>> ofDeclaration = known.computeIfAbsent(declaration, key -> new HashMap<>());
        Optional<Inherited> found = ofDeclaration.get(name);
        if (found == null) {
            MethodDeclaration own = declaration.methods().get(name);
            found = own != null && own.kind() != Kind.ABS
                    ? Optional.of(new Inherited(own, declaration.selfType()))
                    : inParents(declaration.parents(), name);
            ofDeclaration.put(name, found);
        }
        return found;
    }
}
