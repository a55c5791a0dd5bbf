package org.eoc.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CreateChangeOperation;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.participants.MoveRefactoring;
import org.eclipse.ltk.core.refactoring.participants.RenameRefactoring;
import org.eclipse.ltk.internal.core.refactoring.resource.MoveResourcesProcessor;
import org.eclipse.ltk.internal.core.refactoring.resource.RenameResourceProcessor;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.ide.ResourceUtil;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.debug.EocLineBreakpoint;
import org.eoc.lang.ui.editor.EocEditor;
import org.eoc.lang.ui.hierarchy.HierarchyView;
import org.eoc.lang.ui.launch.LaunchSettings;
import org.junit.jupiter.api.Test;

/** Hierarchies and refactorings, through the real editor. */
class ChangingTest extends InWorkbench {
    private static final String LIB = "def pick(): Bool ! Chooser = Chooser.choose()\n";

    private static void assertChildren(List<String> expected) throws Exception {
        Tree tree = Ui.widgets(Ui.contentOf(Editors.page().findView(HierarchyView.ID)), Tree.class)
                .get(0);
        Ui.untilEquals(expected, () -> Arrays.stream(tree.getItem(0).getItems())
                .map(TreeItem::getText)
                .toList());
    }

    @Test
    void theThreeHierarchies() throws Exception {
        file("lib.eoc", LIB);
        EocEditor editor = open("a.eoc", "import \"lib.eoc\"\ndata Coin { case Up }\nmain = ‸pick()");
        Ui.command("callHierarchy");
        assertChildren(List.of("main: Bool ! Chooser.choose  –  a.eoc:3"));
        Editors.page().activate(editor);
        Ui.command("effectHierarchy");
        assertChildren(List.of("pick()  in main  –  a.eoc:3"));
        Editors.page().activate(editor);
        editor.selectAndReveal(editor.document().get().indexOf("Coin"), 0);
        Ui.command("typeHierarchy");
        assertChildren(List.of("case Up  –  a.eoc:2"));
    }

    @Test
    void extractingAndInliningALocalAndExtractingAFunction() throws Throwable {
        EocEditor editor = open("x.eoc", "main = 1 + 2 * 3");
        editor.selectAndReveal(11, 5);
        Ui.inDialog(() -> Ui.command("extractLocal"), Text.class, dialog -> Ui.press(dialog, "OK"));
        assertEquals("main = do value = 2 * 3; 1 + value", editor.document().get());
        editor.selectAndReveal(11, 0);
        Ui.inDialog(() -> Ui.command("inline"), Tree.class, dialog -> Ui.press(dialog, "OK"));
        assertEquals("main = 1 + 2 * 3", editor.document().get());
        editor.selectAndReveal(11, 5);
        Ui.inDialog(() -> Ui.command("extractFunction"), Text.class, dialog -> {
            Text name = Ui.field(dialog, "New name:", Text.class);
            Ui.until(name::isFocusControl);
            name.insert("six");
            Ui.press(dialog, "OK");
        });
        assertEquals(
                "main = 1 + six()\n\ndef six(): Int =\n  2 * 3",
                editor.document().get());
    }

    @Test
    void anEffectIsDeclaredAcrossFilesAfterAPreview() throws Throwable {
        IFile user = file("user.eoc", "import \"lib.eoc\"\ndef use(): Bool = pick()");
        EocEditor editor = open("lib.eoc", "def pick(): Bool = ‸Chooser.choose()");
        editor.viewer().doOperation(ISourceViewer.QUICK_ASSIST);
        Ui.choose("Declare the effect `Chooser.choose` here and in the callers");
        Ui.inDialog(
                () -> Ui.until(() -> editor.document().get().contains("!")),
                Tree.class,
                dialog -> Ui.press(dialog, "OK"));
        assertEquals("import \"lib.eoc\"\ndef use(): Bool ! Chooser.choose = pick()", user.readString());
    }

    @Test
    void importsAndLaunchesFollowARenameAndAMoveWithOneUndo() throws Exception {
        IFile user = file("user.eoc", "import \"lib.eoc\"\nmain = pick()");
        ILaunchConfiguration stored = configuration(user, "list", Map.of()).doSave();
        RenameResourceProcessor rename = new RenameResourceProcessor(file("lib.eoc", LIB));
        rename.setNewResourceName("coins.eoc");
        Change undo = perform(new RenameRefactoring(rename));
        assertEquals("import \"coins.eoc\"\nmain = pick()", user.readString());
        undo.perform(new NullProgressMonitor());
        assertEquals("import \"lib.eoc\"\nmain = pick()", user.readString());

        project().getFolder("sub").create(true, true, null);
        MoveResourcesProcessor move = new MoveResourcesProcessor(new IResource[] {user});
        move.setDestination(project().getFolder("sub"));
        Change back = perform(new MoveRefactoring(move));
        assertEquals(
                "import \"../lib.eoc\"\nmain = pick()",
                project().getFile("sub/user.eoc").readString());
        assertEquals(
                Optional.of(project().getFile("sub/user.eoc")),
                LaunchSettings.read(stored).resource());
        back.perform(new NullProgressMonitor());
        assertEquals(List.of(user), List.of(stored.getMappedResources()));
        assertEquals(Optional.of(user), LaunchSettings.read(stored).resource());
    }

    @Test
    void anOpenFileMovesWithItsLensesAndBreakpointsAndComesBack() throws Exception {
        file("lib.eoc", LIB);
        EocEditor editor = open("user.eoc", "import \"lib.eoc\"\nmain = pick()");
        IFile user = project().getFile("user.eoc");
        EocLineBreakpoint.toggle(user, 2);
        Ui.until(() -> RunningTest.header(editor).isPresent());
        project().getFolder("sub").create(true, true, null);
        MoveResourcesProcessor move = new MoveResourcesProcessor(new IResource[] {user});
        move.setDestination(project().getFolder("sub"));
        Change back = perform(new MoveRefactoring(move));
        assertFollows(editor, project().getFile("sub/user.eoc"));
        assertTrue(back.isValid(new NullProgressMonitor()).isOK());
        ResourcesPlugin.getWorkspace().run(new PerformChangeOperation(back), null);
        assertFollows(editor, user);
        assertEquals("import \"lib.eoc\"\nmain = pick()", editor.document().get());
    }

    @Test
    void theMoveOfAFolderIsNotUndoneOverALaterEdit() throws Exception {
        file("lib.eoc", LIB);
        for (String name : List.of("inner", "outer")) {
            project().getFolder(name).create(true, true, null);
        }
        file("inner/user.eoc", "import \"../lib.eoc\"\nmain = pick()");
        MoveResourcesProcessor move =
                new MoveResourcesProcessor(new IResource[] {project().getFolder("inner")});
        move.setDestination(project().getFolder("outer"));
        Change back = perform(new MoveRefactoring(move));
        assertTrue(back.isValid(new NullProgressMonitor()).isOK());
        file(
                "outer/inner/user.eoc",
                "// A note.\n" + project().getFile("outer/inner/user.eoc").readString());
        assertTrue(back.isValid(new NullProgressMonitor()).hasFatalError());
    }

    @Test
    void aRenamedFileCanBeSavedAfterAnUndoInItsEditor() throws Exception {
        EocEditor editor = open("old.eoc", "main = 1");
        project().getFile("old.eoc").move(IPath.fromPortableString("new.eoc"), true, null);
        Ui.untilEquals("new.eoc", editor::getTitle);
        editor.viewer().doOperation(ITextOperationTarget.UNDO);
        editor.doSave(new NullProgressMonitor());
        assertFalse(editor.isDirty());
    }

    private static void assertFollows(EocEditor editor, IFile file) throws Exception {
        Ui.until(() -> file.equals(ResourceUtil.getFile(editor.getEditorInput()))
                && RunningTest.header(editor).isPresent());
        Ui.until(() -> Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD).length == 0);
        Ui.untilEquals(List.of(file), () -> Arrays.stream(
                        DebugPlugin.getDefault().getBreakpointManager().getBreakpoints())
                .map(IBreakpoint::getMarker)
                .filter(IMarker::exists)
                .map(IMarker::getResource)
                .toList());
    }

    private static Change perform(Refactoring refactoring) throws CoreException {
        assertTrue(refactoring.checkAllConditions(new NullProgressMonitor()).isOK());
        PerformChangeOperation operation = new PerformChangeOperation(new CreateChangeOperation(refactoring));
        ResourcesPlugin.getWorkspace().run(operation, null);
        return operation.getUndoChange();
    }

    @Test
    void importsAreOrganizedAndASaveFormats() throws Exception {
        file("lib.eoc", LIB);
        file("idle.eoc", "");
        EocEditor editor = open("a.eoc", "import \"idle.eoc\"\nmain=pick()\n");
        Ui.command("organizeImports");
        EocPlugin.get().getPreferenceStore().setValue(EocPlugin.FORMAT_ON_SAVE, true);
        editor.doSave(new NullProgressMonitor());
        EocPlugin.get().getPreferenceStore().setToDefault(EocPlugin.FORMAT_ON_SAVE);
        assertEquals(
                "import \"lib.eoc\"\nmain = pick()\n",
                project().getFile("a.eoc").readString());
    }
}
