package org.eoc.lang.tests.validation;

import com.google.inject.Injector;
import org.eclipse.xtext.testing.IInjectorProvider;
import org.eoc.lang.EocStandaloneSetup;

/** Gives Xtext's testing framework the language's injector. */
public class EocInjectorProvider implements IInjectorProvider {
    @Override
    public Injector getInjector() {
        return EocStandaloneSetup.injector();
    }
}
