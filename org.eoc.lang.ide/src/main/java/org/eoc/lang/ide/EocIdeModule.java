package org.eoc.lang.ide;

import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.ide.DefaultIdeModule;
import org.eoc.lang.ide.format.EocFormatter;

/** Binds the editor services into Xtext's IDE layer. */
public class EocIdeModule extends DefaultIdeModule {
    public Class<? extends IFormatter2> bindIFormatter2() {
        return EocFormatter.class;
    }
}
