package org.eoc.lang.ui.debug;

import org.eclipse.debug.core.model.DebugElement;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eoc.lang.ui.EocPlugin;

/** What the parts of the debug model share. */
public abstract class EocDebugElement extends DebugElement {
    public static final String MODEL = EocPlugin.ID + ".debug";

    EocDebugElement(IDebugTarget target) {
        super(target);
    }

    @Override
    public String getModelIdentifier() {
        return MODEL;
    }
}
