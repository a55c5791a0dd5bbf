package org.eoc.lang.ui.debug;

import java.util.List;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;
import org.eoc.lang.debug.Inspection;

/** A row of the Variables view. */
final class TermVariable extends EocDebugElement implements IVariable {
    private final Inspection inspection;

    private TermVariable(IDebugTarget target, Inspection inspection) {
        super(target);
        this.inspection = inspection;
    }

    static IVariable[] all(IDebugTarget target, List<Inspection> inspections) {
        return inspections.stream()
                .map(inspection -> new TermVariable(target, inspection))
                .toArray(IVariable[]::new);
    }

    @Override
    public String getName() {
        return inspection.name();
    }

    @Override
    public IValue getValue() {
        return new TermValue(getDebugTarget(), inspection);
    }

    @Override
    public String getReferenceTypeName() {
        return inspection.type();
    }

    @Override
    public boolean hasValueChanged() {
        return false;
    }

    @Override
    public boolean supportsValueModification() {
        return false;
    }

    @Override
    public boolean verifyValue(String expression) {
        return false;
    }

    @Override
    public boolean verifyValue(IValue value) {
        return false;
    }

    @Override
    public void setValue(String expression) throws DebugException {
        setValue(getValue());
    }

    @Override
    public void setValue(IValue value) throws DebugException {
        notSupported("A value cannot be changed.", null);
    }
}
