package org.eoc.lang.ui.debug;

import java.util.List;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;
import org.eoc.lang.debug.Inspection;
import org.eoc.lang.source.DeepStack;

/** A row of the Variables view. Values never change, so a row is its own value. */
final class TermVariable extends EocDebugElement implements IVariable, IValue {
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

    String detail() {
        return DeepStack.call(inspection.detail());
    }

    @Override
    public String getName() {
        return inspection.name();
    }

    @Override
    public IValue getValue() {
        return this;
    }

    @Override
    public String getValueString() {
        return inspection.text();
    }

    @Override
    public String getReferenceTypeName() {
        return inspection.type();
    }

    @Override
    public IVariable[] getVariables() {
        return all(getDebugTarget(), inspection.parts().get());
    }

    @Override
    public boolean hasVariables() {
        return !inspection.parts().get().isEmpty();
    }

    @Override
    public boolean isAllocated() {
        return true;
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
        setValue(this);
    }

    @Override
    public void setValue(IValue value) throws DebugException {
        notSupported("A value cannot be changed.", null);
    }
}
