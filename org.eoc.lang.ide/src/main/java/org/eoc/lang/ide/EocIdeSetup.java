package org.eoc.lang.ide;

import com.google.common.base.Suppliers;
import com.google.inject.Guice;
import com.google.inject.Injector;
import java.util.function.Supplier;
import org.eclipse.xtext.util.Modules2;
import org.eoc.lang.EocRuntimeModule;
import org.eoc.lang.EocStandaloneSetup;

/** Sets the language up with its editor services. */
public class EocIdeSetup extends EocStandaloneSetup {
    private static final Supplier<Injector> INJECTOR =
            Suppliers.memoize(() -> new EocIdeSetup().createInjectorAndDoEMFRegistration());

    /** The one injector of an editor's process. */
    public static Injector ideInjector() {
        return INJECTOR.get();
    }

    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new EocRuntimeModule(), new EocIdeModule()));
    }
}
