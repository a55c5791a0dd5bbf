package org.eoc.lang.ui;

import com.google.common.base.Suppliers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Status;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.plugin.AbstractUIPlugin;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eoc.lang.ide.symbols.SymbolKind;
import org.eoc.lang.ide.workspace.PreludeFile;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.ui.build.NewProjects;
import org.eoc.lang.ui.debug.MovedBreakpoints;
import org.osgi.framework.BundleContext;

/** The plug-in's shared state: the editor services' workspace, preferences and images. */
public final class EocPlugin extends AbstractUIPlugin {
    public static final String ID = "org.eoc.lang.ui";
    public static final String PRODUCT = ID + ".product";
    public static final String INLAY_HINTS = "inlayHints";
    public static final String CLOSE_BRACKETS = "closeBrackets";
    public static final String MARK_OCCURRENCES = "markOccurrences";
    public static final String LENSES = "lenses";
    public static final String FORMAT_ON_SAVE = "formatOnSave";

    private static EocPlugin instance;

    private final List<IResourceChangeListener> listeners = List.of(new NewProjects(), new MovedBreakpoints());
    private final OpenDocuments documents = new OpenDocuments();
    private final Supplier<Workspace> workspace = Suppliers.memoize(() -> new Workspace(
            documents,
            ResourcePaths::allSources,
            new PreludeFile(getStateLocation().append("prelude").toPath())));

    public static EocPlugin get() {
        return instance;
    }

    public static Workspace workspace() {
        return instance.workspace.get();
    }

    public static OpenDocuments documents() {
        return instance.documents;
    }

    public static boolean prefers(String preference) {
        return instance.getPreferenceStore().getBoolean(preference);
    }

    public static ImageDescriptor icon(String name) {
        return ImageDescriptor.createFromURL(instance.getBundle().getEntry("icons/" + name + ".svg"));
    }

    public static Image image(String name) {
        ImageRegistry registry = instance.getImageRegistry();
        if (registry.getDescriptor(name) == null) {
            registry.put(name, icon(name));
        }
        return registry.get(name);
    }

    public static Image image(SymbolKind kind) {
        return image((kind == SymbolKind.THIS ? SymbolKind.VARIABLE : kind)
                .name()
                .toLowerCase(Locale.ROOT)
                .replace('_', '-'));
    }

    public static void log(String whatFailed, Throwable cause) {
        instance.getLog().error(whatFailed, cause);
    }

    /** For the failure of something that the user asked for. */
    public static void show(String whatFailed, Throwable cause) {
        StatusManager.getManager()
                .handle(
                        Status.error(whatFailed + ": " + cause.getMessage(), cause),
                        StatusManager.SHOW | StatusManager.LOG);
    }

    /** Runs the work on the UI thread, unless the widget is gone by then. */
    public static void later(Widget widget, Runnable work) {
        Display display =
                PlatformUI.isWorkbenchRunning() ? PlatformUI.getWorkbench().getDisplay() : null;
        if (display != null && !display.isDisposed()) {
            display.asyncExec(() -> {
                if (!widget.isDisposed()) {
                    work.run();
                }
            });
        }
    }

    @Override
    public void start(BundleContext context) throws Exception {
        super.start(context);
        instance = this;
        listeners.forEach(listener ->
                ResourcesPlugin.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE));
        List.of(INLAY_HINTS, CLOSE_BRACKETS, MARK_OCCURRENCES, LENSES)
                .forEach(preference -> getPreferenceStore().setDefault(preference, true));
    }

    /** With no native launcher, {@code eoc ide} restarts the workbench, and this tells it the arguments. */
    @Override
    public void stop(BundleContext context) throws Exception {
        listeners.forEach(ResourcesPlugin.getWorkspace()::removeResourceChangeListener);
        BackgroundJob.endAll();
        String request = System.getProperty("eoc.restart");
        String arguments = System.clearProperty(IApplicationContext.EXIT_DATA_PROPERTY);
        if (request != null && arguments != null) {
            Files.writeString(Path.of(request), arguments);
        }
        if (arguments != null) {
            // Left to itself, Eclipse's Java launcher would show the arguments as an error.
            System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, request == null ? arguments : "");
        }
        super.stop(context);
    }
}
