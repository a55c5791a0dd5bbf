package org.eoc.lang.ui.tests;

import java.io.PrintWriter;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.testing.TestableObject;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** Starts the real workbench, runs this bundle's tests on its UI thread, and exits with 1 unless all pass. */
public final class TestApplication implements IApplication {
    private volatile int status = 1;

    @Override
    public Object start(IApplicationContext context) throws Exception {
        TestableObject workbench = PlatformUI.getTestableObject();
        workbench.setTestHarness(() -> {
            workbench.testingStarting();
            try {
                workbench.runTest(this::runTests);
            } finally {
                workbench.testingFinished();
            }
        });
        IExtension ide = Platform.getExtensionRegistry()
                .getExtension("org.eclipse.core.runtime.applications", "org.eclipse.ui.ide.workbench");
        ((IApplication) ide.getConfigurationElements()[0].getChildren("run")[0].createExecutableExtension("class"))
                .start(context);
        // Or the launcher would show the status in a dialog.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        return status;
    }

    private void runTests() {
        BundleWiring self = FrameworkUtil.getBundle(getClass()).adapt(BundleWiring.class);
        LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request();
        self
                .listResources(
                        "/",
                        System.getProperty("eoc.classes") + ".class",
                        BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE)
                .stream()
                .map(file -> file.replace(".class", "").replace('/', '.'))
                .filter(Pattern.compile(System.getProperty("eoc.tests", ".*")).asPredicate())
                .sorted()
                .forEach(name -> request.selectors(DiscoverySelectors.selectClass(self.getClassLoader(), name)));
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create(LauncherConfig.builder()
                        .enableTestEngineAutoRegistration(false)
                        .addTestEngines(new JupiterTestEngine())
                        .build())
                .execute(request.build(), listener);
        TestExecutionSummary summary = listener.getSummary();
        summary.printFailuresTo(new PrintWriter(System.out, true), 12);
        System.out.println(summary.getTestsSucceededCount() + " passed, " + summary.getTotalFailureCount() + " failed, "
                + summary.getTestsAbortedCount() + " skipped");
        status = summary.getTotalFailureCount() == 0 && summary.getTestsSucceededCount() > 0 ? 0 : 1;
    }

    @Override
    public void stop() {
        // The workbench ends by itself once the tests have run.
    }
}
