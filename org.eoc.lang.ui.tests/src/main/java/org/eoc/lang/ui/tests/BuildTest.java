package org.eoc.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eoc.lang.source.Limits;
import org.eoc.lang.ui.BackgroundJob;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ResourcePaths;
import org.eoc.lang.ui.build.EocBuilder;
import org.eoc.lang.ui.build.EocNature;
import org.eoc.lang.ui.editor.EocEditor;
import org.eoc.lang.ui.workbench.EocPerspective;
import org.eoc.lang.ui.workbench.Projects;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** Checking on save, and the wizards. */
class BuildTest extends InWorkbench {
    @Test
    void everyBundleResolves() {
        Bundle[] bundles =
                FrameworkUtil.getBundle(Platform.class).getBundleContext().getBundles();
        assertEquals(
                List.of(),
                Arrays.stream(bundles)
                        .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
                        .toList());
    }

    /** Or p2 would install the feature beside an older Xtext or Eclipse, against which it was never compiled. */
    @Test
    void eachRequiredBundleHasARangeThatStartsAtOurRelease() {
        for (String name : List.of("org.eoc.lang", "org.eoc.lang.ide", "org.eoc.lang.render", EocPlugin.ID)) {
            List<BundleWire> wires = Platform.getBundle(name)
                    .adapt(BundleWiring.class)
                    .getRequiredWires(BundleRevision.BUNDLE_NAMESPACE);
            assertFalse(wires.isEmpty());
            for (BundleWire wire : wires) {
                Version found = wire.getProvider().getVersion();
                String floor = "(bundle-version>=" + found.getMajor() + "." + found.getMinor() + ".";
                assertTrue(wire.getRequirement().getDirectives().get("filter").contains(floor), wire::toString);
            }
        }
    }

    @Test
    void closingTheWorkbenchEndsACheckAndARun() throws Exception {
        ILaunch run = launch(
                file("spin.eoc", "type S { def spin(): Int = this.spin() }  main = S.spin()"),
                ILaunchManager.RUN_MODE,
                "auto",
                Map.of());
        EocEditor editor = open("large.eoc", "");
        editor.document()
                .set(IntStream.range(0, 20_000)
                        .mapToObj("type T%d { def f(n: Int): Int = n + 1 }\n"::formatted)
                        .collect(Collectors.joining()));
        Ui.until(() -> Arrays.stream(Job.getJobManager().find(BackgroundJob.class))
                .anyMatch(job -> job.getName().startsWith("Checking") && job.getState() == Job.RUNNING));
        BackgroundJob.endAll();
        assertEquals(List.of(), List.of(Job.getJobManager().find(BackgroundJob.class)));
        assertTrue(run.isTerminated());
        assertEquals(Optional.empty(), EocPlugin.workspace().current(editor.path()));
    }

    @Test
    void ourWorkbenchStartsWithTheExamples() throws Exception {
        assumeOurWorkbench();
        IProject examples = ResourcePaths.root().getProject(Projects.EXAMPLES);
        Ui.until(() -> examples.getFile("paper/failure.eoc").exists());
        examples.build(IncrementalProjectBuilder.FULL_BUILD, null);
        assertEquals(0, examples.findMarkers(EocBuilder.MARKER, false, IResource.DEPTH_INFINITE).length);
        assertEquals(EocPerspective.ID, Editors.page().getPerspective().getId());
        assertTrue(Editors.page().getWorkbenchWindow().getShell().getText().endsWith("EOC"));
    }

    @Test
    void fromAnUndeclaredEffectToResultsInTwoMonads() throws Exception {
        String rest = " = if Chooser.choose() then 1 else Exception.throw() }\r\nmain = Coin.toss()";
        EocEditor editor = open("coin.eoc", "");
        IFile file = project().getFile("coin.eoc");
        editor.document().set("// 😀\r\ntype Coin { def toss(): Int ! Chooser" + rest);
        editor.doSave(null);
        Ui.untilEquals(List.of("effect-not-declared:Exception.throw()"), () -> markers(file));

        editor.document().set("type Coin { def toss(): Int ! Chooser | Exception" + rest);
        editor.doSave(null);
        Ui.untilEquals(List.of(), () -> markers(file));

        assertConsole("1\n(raised Exception)\n", launch(file, ILaunchManager.RUN_MODE, "list+exception", Map.of()));
        assertConsole(
                "1/2: 1\n1/2: (raised Exception)\n",
                launch(file, ILaunchManager.RUN_MODE, "distribution+exception", Map.of()));
    }

    @Test
    void importersAreRecheckedAfterASaveADeleteAndAMove() throws Exception {
        IFile deep = file("deep.eoc", "val answer = 42");
        IFile middle = file("middle.eoc", "import \"deep.eoc\" val passed = answer");
        IFile top = file("top.eoc", "import \"middle.eoc\" main: Int = passed");
        file("deep.eoc", "val answer = \"\"");
        Ui.untilEquals(List.of("type-mismatch:passed"), () -> markers(top));
        deep.move(deep.getFullPath().removeLastSegments(1).append("moved.eoc"), true, null);
        Ui.untilEquals(List.of("missing-import:\"deep.eoc\""), () -> markers(middle));
        file("deep.eoc", "val answer = 1");
        Ui.untilEquals(List.of(), () -> markers(middle));
        middle.delete(true, null);
        Ui.untilEquals(List.of("missing-import:\"middle.eoc\""), () -> markers(top));
    }

    @Test
    void anImportFromAnotherProjectIsFollowed() throws Exception {
        IFile user = file("user.eoc", "import \"../library/lib.eoc\" main = Shared");
        Ui.untilEquals(1, () -> markers(user).size());
        IProject library = Projects.create("library", null);
        library.getFile("lib.eoc").create("type Shared".getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
        Ui.untilEquals(List.of(), () -> markers(user));
        library.delete(true, null);
        Ui.untilEquals(1, () -> markers(user).size());
    }

    @Test
    void aFilePastALimitGetsAMarker() throws Exception {
        IFile file = file("deep.eoc", "main = " + "(".repeat(Limits.NESTING + 1));
        Ui.untilEquals(List.of("limit-exceeded:("), () -> markers(file));
    }

    @Test
    void theWizardsMakeAProjectAndAFile() throws Throwable {
        runWizard("newProject", StructuredSelection.EMPTY, "Project name:", "fresh");
        IProject fresh = ResourcePaths.root().getProject("fresh");
        assertTrue(fresh.hasNature(EocNature.ID));
        Ui.until(() -> Editors.page().getActiveEditor() != null
                && Editors.page().getActiveEditor().getTitle().equals("main.eoc"));
        runWizard("newFile", new StructuredSelection(fresh), "File name:", "second");
        assertTrue(fresh.getFile("second.eoc").readString().startsWith("main = "));
        Editors.page().closeAllEditors(false);
        fresh.delete(true, null);
    }

    private static void runWizard(String id, IStructuredSelection selection, String label, String name)
            throws Throwable {
        IWorkbenchWizard wizard = PlatformUI.getWorkbench()
                .getNewWizardRegistry()
                .findWizard(EocPlugin.ID + "." + id)
                .createWizard();
        wizard.init(PlatformUI.getWorkbench(), selection);
        Ui.inDialog(
                new WizardDialog(Editors.page().getWorkbenchWindow().getShell(), wizard)::open, Text.class, dialog -> {
                    Ui.field(dialog, label, Text.class).setText(name);
                    Ui.press(dialog, "Finish");
                });
    }
}
