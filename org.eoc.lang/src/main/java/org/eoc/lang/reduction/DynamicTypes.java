package org.eoc.lang.reduction;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.RefValue;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Value;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.rules.Subtyping;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Wording;

/** The questions that a run asks about the types of closed values. */
public final class DynamicTypes {
    private final Prelude prelude;
    private final Rules rules = Rules.strict();

    public DynamicTypes(Prelude prelude) {
        this.prelude = prelude;
    }

    public List<NominalType> parentsOf(Value value) {
        if (value instanceof ObjectValue object) {
            return object.parents();
        }
        if (value instanceof RefValue ref) {
            return List.of(prelude.declaration("Ref").at(ref.content()));
        }
        return List.of(prelude.declaration(value instanceof IntValue ? "Int" : "String")
                .at());
    }

    /**
     * The paper's {@code v instanceof N}, for a value with these parents. Neither answer is a safe guess, so where the
     * types cannot be compared the run stops, at the clause that asked.
     */
    public boolean isInstance(List<NominalType> parents, NominalType type, Span clause) {
        Subtyping subtyping = rules.subtyping();
        return subtyping.decide(
                () -> subtyping.descends(parents, type),
                () -> clause,
                () -> "this clause for " + Wording.code(type) + " catches a call on "
                        + Wording.code(ObjectType.of(parents, Map.of())));
    }

    /** Whether an object of the type prints by its own {@code show(): String ! pure}. */
    public boolean hasShow(ObjectType type) {
        return gives(type, "show", prelude::stringType);
    }

    /** Whether the type defines a pure method with no parameters, and with that result. */
    private boolean gives(ObjectType type, String name, Supplier<Type> result) {
        return rules.signatures()
                .method(type, name)
                .filter(method -> method.kind() == Kind.DEF)
                .map(MethodSignature::type)
                .filter(method ->
                        method.parameters().isEmpty() && method.typeParameters().isEmpty())
                .filter(method -> rules.subtyping().isSubtype(method.result(), result.get()))
                .filter(method -> rules.subtyping().isSubeffect(method.effect(), Effect.PURE))
                .isPresent();
    }

    /** The kind by which objects of the type compare. A case that extends one of the prelude's kinds counts as that. */
    public Structure structureOf(ObjectType type) {

        return Structure.COMPARED.stream()
                .filter(kind -> kind.instanceIn(type).isPresent())
                .findFirst()
                .orElseGet(() -> hasParts(type) ? Structure.CASE : Structure.OTHER);
    }

    /** Whether an object of the type is a case, or is like one. */
    boolean hasParts(ObjectType type) {
        return rules.signatures()
                .method(type, DataType.PARTS)
                .map(MethodSignature::type)
                .filter(DataType::givesParts)
                .filter(parts -> rules.subtyping().isSubtype(parts.result(), prelude.type("List", ObjectType.OBJECT))
                        && rules.subtyping().isSubeffect(parts.effect(), Effect.PURE))
                .isPresent();
    }

    /** The kind by whose parts an object of the type prints. With a {@code show} of the user's it has none. */
    public Structure writtenAs(ObjectType type) {
        if (!hasShow(type)) {
            return hasParts(type) ? Structure.CASE : Structure.OTHER;
        }
        boolean isStandard = rules.signatures()
                .method(type, "show")
                .flatMap(show -> show.type().origin())
                .filter(Prelude::contains)
                .isPresent();
        Structure kind = structureOf(type);
        return isStandard && kind != Structure.CASE && Structure.WRITTEN.contains(kind) ? kind : Structure.OTHER;
    }
}
