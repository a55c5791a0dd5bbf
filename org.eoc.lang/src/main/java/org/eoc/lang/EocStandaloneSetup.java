package org.eoc.lang;

import com.google.common.base.Suppliers;
import com.google.inject.Injector;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EPackage;
import org.eoc.lang.eoc.EocPackage;

/** Sets the language up in a plain JVM. */
public class EocStandaloneSetup extends EocStandaloneSetupGenerated {
    private static final Supplier<Injector> INJECTOR =
            Suppliers.memoize(() -> new EocStandaloneSetup().createInjectorAndDoEMFRegistration());

    /** The one injector of a process that needs no editor services. */
    public static Injector injector() {
        return INJECTOR.get();
    }

    @Override
    public void register(Injector injector) {
        EPackage.Registry.INSTANCE.putIfAbsent(EocPackage.eNS_URI, EocPackage.eINSTANCE);
        super.register(injector);
    }
}
