package org.eoc.lang.reduction;

import java.util.List;
import java.util.Map;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.RefValue;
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
        return rules.signatures()
                .method(type, "show")
                .filter(method -> method.kind() == Kind.DEF)
                .map(MethodSignature::type)
                .filter(show ->
                        show.parameters().isEmpty() && show.typeParameters().isEmpty())
                .filter(show -> rules.subtyping().isSubtype(show.result(), prelude.stringType()))
                .filter(show -> rules.subtyping().isSubeffect(show.effect(), Effect.PURE))
                .isPresent();
    }
}
