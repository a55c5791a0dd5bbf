package org.eoc.lang.reduction;

import java.util.List;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Value;
import org.eoc.lang.source.Span;

/** The primitive that asks a {@code Bool} for the comparison that made it false, to explain a test's failure. */
public final class Refutation {
    /** The library's type with that primitive. */
    public static final String OWNER = "_Tests";

    private Refutation() {}

    /** That of the values which have a reason. */
    public static NominalType type(Prelude prelude) {
        return prelude.declaration("_Refuted").selfType();
    }

    /** The call that the primitive steps to. */
    public static Call reason(boolean isRefuted, List<Value> arguments, Prelude prelude, Span span) {
        return new Call(prelude.object(OWNER), isRefuted ? "reasonOf" : "noReason", List.of(), arguments, span);
    }
}
