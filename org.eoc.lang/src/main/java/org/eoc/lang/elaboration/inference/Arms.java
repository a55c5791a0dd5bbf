package org.eoc.lang.elaboration.inference;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;

/**
 * The arms of an {@code if}, a {@code match}, a {@code try} or a list. They have the expected type, or else their join.
 */
public final class Arms {
    private final Joins joins;
    private final List<Draft> drafts;
    private final Expected expected;
    private final UnaryOperator<Type> widening;

    /** The widening applies to the join. */
    public Arms(Joins joins, List<Draft> drafts, Expected expected, UnaryOperator<Type> widening) {
        this.joins = joins;
        this.drafts = drafts;
        this.expected = expected;
        this.widening = widening;
    }

    /** Whether no arm has a type of its own yet. */
    public boolean isOpen() {
        return expected.informative().isEmpty() && Iterables.all(drafts, Draft::isOpen);
    }

    /** What the arms know between them, as {@code Ok(1)} and {@code Err("a")} each know one type argument. */
    public Type outline() {
        return drafts.stream()
                .map(draft -> joins.widened(draft.outline()))
                .reduce((known, next) -> Expected.isKnown(known) || next == Expected.HOLE || next.equals(known)
                        ? known
                        : known == Expected.HOLE ? next : Inference.refined(joins.file(), known, next))
                .orElse(Expected.HOLE);
    }

    /** Closes every arm, an open one at the type of the others, and gives the type of the whole. */
    public Type close(Expected late) {
        Expected wanted = expected.informative().isPresent() || late == Expected.NOTHING ? expected : late;
        if (!Iterables.any(drafts, Draft::isOpen)) {
            return common(Mapping.of(drafts, draft -> draft.close().type()), wanted);
        }
        List<Type> settled = drafts.stream()
                .filter(draft -> !draft.isOpen())
                .map(draft -> draft.close().type())
                .toList();
        Expected ofOthers = settled.isEmpty() ? shared(wanted) : Expected.hint(common(settled, wanted));
        return common(drafts.stream().map(draft -> draft.close(ofOthers).type()).toList(), wanted);
    }

    private Expected shared(Expected wanted) {
        if (drafts.size() < 2 || wanted.informative().isPresent()) {
            return wanted;
        }
        Type outline = outline();
        boolean tells = outline != Expected.HOLE
                && drafts.stream().anyMatch(draft -> !outline.equals(joins.widened(draft.outline())));
        return tells && joins.file().dialect().sharpens()
                ? Expected.hint(Inference.refined(joins.file(), outline, wanted.type()))
                : wanted;
    }

    private Type common(List<Type> types, Expected wanted) {
        return wanted.informative()
                .filter(type -> joins.isAboveAll(type, types))
                .orElseGet(() -> types.isEmpty() ? ObjectType.OBJECT : widening.apply(joins.join(types)));
    }
}
