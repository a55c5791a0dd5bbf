package org.eoc.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPageLayout;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ui.BackgroundJob;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ResourcePaths;
import org.eoc.lang.ui.editor.EocEditor;
import org.junit.jupiter.api.Test;

/** Editors and the builder share their checks, and an edit reaches the open files that import it. */
class ImportersTest extends InWorkbench {
    private static final String LIBRARY = "type Lib { def old(): Int = 1 }";
    private static final String USER = "import \"lib.eoc\"\nmain = Lib.old()";

    private static List<String> errors(EocEditor editor) {
        return EditorTest.annotated(editor, ".error");
    }

    private static void untilIdle() throws Exception {
        Ui.until(() -> Job.getJobManager().find(BackgroundJob.class).length == 0
                && Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD).length == 0
                && !Display.getCurrent().readAndDispatch());
    }

    @Test
    void anUnsavedEditReachesHiddenImportersUntilItIsDiscarded() throws Exception {
        file("lib.eoc", LIBRARY);
        file("middle.eoc", "import \"lib.eoc\" val lib = Lib");
        EocEditor user = open("user.eoc", "import \"middle.eoc\" main = lib.old()");
        EocEditor library = open("lib.eoc", LIBRARY);
        untilIdle();
        library.document().set("type Lib");
        Ui.untilEquals(List.of("old"), () -> errors(user));
        assertEquals(List.of(), markers(project().getFile("user.eoc")));
        Editors.page().activate(open("other.eoc", ""));
        Editors.page().closeEditor(library, false);
        Ui.untilEquals(List.of(), () -> errors(user));
    }

    @Test
    void theVisibleImporterIsRecheckedFirst() throws Exception {
        EocEditor library = open("lib.eoc", LIBRARY);
        List<EocEditor> users = List.of(open("a.eoc", USER), open("b.eoc", USER), open("c.eoc", USER));
        Editors.page().activate(Editors.page().showView(IPageLayout.ID_PROBLEM_VIEW));
        // This shows it without giving it the focus.
        Editors.page().bringToTop(users.get(0));
        untilIdle();
        Set<String> order = new LinkedHashSet<>();
        for (EocEditor user : users) {
            user.viewer().getAnnotationModel().addAnnotationModelListener(model -> {
                if (!errors(user).isEmpty()) {
                    order.add(user.getTitle());
                }
            });
        }
        library.document().set("type Lib");
        Ui.untilEquals(List.of("a.eoc", "c.eoc", "b.eoc"), () -> List.copyOf(order));
    }

    @Test
    void aFailureInOneImporterLeavesTheOthersTheirTurn() throws Exception {
        EocEditor library = open("lib.eoc", LIBRARY);
        EocEditor sound = open("sound.eoc", USER);
        EocEditor failing = open("failing.eoc", USER);
        untilIdle();
        // No text makes a check fail, so a reader of its result does.
        Function<Analysis, Runnable> reader = analysis -> {
            if (!analysis.diagnostics().isEmpty()) {
                throw new IllegalStateException();
            }
            return () -> {};
        };
        Field field = EocEditor.class.getDeclaredField("reconciler");
        field.setAccessible(true);
        Method onAnalysis = field.getType().getDeclaredMethod("onAnalysis", Function.class);
        onAnalysis.setAccessible(true);
        onAnalysis.invoke(field.get(failing), reader);
        library.document().set("type Lib");
        Ui.untilEquals(List.of("old"), () -> errors(sound));
        Editors.page().closeEditor(failing, false);
        untilIdle();
        assertEquals(Set.of("Cannot check an open file"), takeErrors());
    }

    @Test
    void aCleanHasTheFilesReadAgain() throws Exception {
        Path path = ResourcePaths.of(file("lib.eoc", LIBRARY)).orElseThrow();
        Callable<String> text = () -> EocPlugin.workspace().textOf(path).orElseThrow();
        Ui.until(() -> text.call() == text.call());
        String known = text.call();
        project().build(IncrementalProjectBuilder.CLEAN_BUILD, null);
        assertNotSame(known, text.call());
    }

    @Test
    void theEditorUsesWhatTheBuilderHasChecked() throws Exception {
        IFile library = file("lib.eoc", LIBRARY + " val wrong: Int = Lib");
        Ui.untilEquals(List.of("type-mismatch:Lib"), () -> markers(library));
        Analysis built = EocPlugin.workspace()
                .current(ResourcePaths.of(library).orElseThrow())
                .orElseThrow();
        EocEditor user = open("user.eoc", USER);
        user.document().set(USER + " + 1");
        assertSame(
                built.resource(),
                user.ask(analysis -> analysis.program().files().get(1).resource())
                        .orElseThrow());
    }

    @Test
    void markersComeBackAfterACleanAndForAFileThatIsMadeAgain() throws Exception {
        IFile file = file("wrong.eoc", "main = nowhere");
        List<String> expected = List.of("unresolved-name:nowhere");
        Ui.untilEquals(expected, () -> markers(file));
        project().build(IncrementalProjectBuilder.CLEAN_BUILD, null);
        project().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
        Ui.untilEquals(expected, () -> markers(file));
        ResourcesPlugin.getWorkspace()
                .run(
                        (ICoreRunnable) monitor -> {
                            file.delete(true, null);
                            file("wrong.eoc", "main = nowhere");
                        },
                        null);
        Ui.untilEquals(expected, () -> markers(file));
    }
}
