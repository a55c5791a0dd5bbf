package org.eoc.lang.ui.debug;

import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;
import org.eoc.lang.debug.Inspection;
import org.eoc.lang.source.DeepStack;

/** The value of a variable or a watch. */
final class TermValue extends EocDebugElement implements IValue {
    private final Inspection inspection;

    TermValue(IDebugTarget target, Inspection inspection) {
        super(target);
        this.inspection = inspection;
    }

    String detail() {
        return DeepStack.call(inspection.detail());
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
        return TermVariable.all(getDebugTarget(), inspection.parts().get());
    }

    @Override
    public boolean hasVariables() {
        return !inspection.parts().get().isEmpty();
    }

    @Override
    public boolean isAllocated() {
        return true;
    }
}
