package org.eoc.lang.ui.views;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eoc.lang.render.Escapes;
import org.eoc.lang.render.Proof;

/** A derivation, for a viewer: under each judgment, its side conditions and its premises. */
final class ProofTree extends LabelProvider
        implements ITreeContentProvider, DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    private static final int LONGEST_ROW = 400;

    /** One side condition of one judgment. */
    record Condition(Proof owner, int index) {}

    @Override
    public Object[] getElements(Object input) {
        return ((Optional<?>) input).stream().toArray();
    }

    @Override
    public Object[] getChildren(Object row) {
        return row instanceof Proof proof
                ? Stream.concat(
                                proof.premises().stream(),
                                IntStream.range(0, proof.conditions().size()).mapToObj(i -> new Condition(proof, i)))
                        .toArray()
                : new Object[0];
    }

    @Override
    public Object getParent(Object row) {
        return null;
    }

    @Override
    public boolean hasChildren(Object row) {
        return getChildren(row).length > 0;
    }

    @Override
    public StyledString getStyledText(Object row) {
        if (row instanceof Condition condition) {
            return new StyledString("where ", StyledString.QUALIFIER_STYLER)
                    .append(Escapes.cut(condition.owner().conditions().get(condition.index()), LONGEST_ROW));
        }
        Proof proof = (Proof) row;
        return new StyledString("(" + proof.rule() + ")  ", StyledString.COUNTER_STYLER)
                .append(Escapes.cut(proof.judgment(), LONGEST_ROW));
    }
}
