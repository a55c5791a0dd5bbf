package org.eoc.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.editor.EocEditor;
import org.eoc.lang.ui.refactor.Refactorings;
import org.eoc.lang.ui.refactor.ServiceRefactoring;
import org.junit.jupiter.api.Test;

/** Edits fit the text that they are applied to, whichever editor holds it. */
class UnsavedTextTest extends InWorkbench {
    private static final String USER = "import \"lib.eoc\"\nmain = Lib.old()\n";

    private static RefactoringStatus rename(EocEditor editor) throws CoreException {
        ServiceRefactoring rename = Refactorings.renaming(
                EocPlugin.workspace(), editor.path(), editor.selection().getOffset());
        rename.setNewName("fresh");
        PerformRefactoringOperation operation =
                new PerformRefactoringOperation(rename, CheckConditionsOperation.ALL_CONDITIONS);
        operation.run(new NullProgressMonitor());
        return operation.getConditionStatus();
    }

    private static IDocument inTextEditor(IFile file) throws CoreException {
        ITextEditor editor = (ITextEditor) IDE.openEditor(Editors.page(), file, EditorsUI.DEFAULT_TEXT_EDITOR_ID);
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    private EocEditor library() throws CoreException {
        return open("lib.eoc", "type Lib { def ‸old(): Int = 1 }");
    }

    private IFile linkTo(IFile file) throws CoreException {
        IFile link = project().getFile("link.eoc");
        link.createLink(file.getLocation(), IResource.NONE, null);
        return link;
    }

    @Test
    void renameSeesUnsavedChangesInThePlainTextEditor() throws Exception {
        IFile user = file("user.eoc", USER);
        IDocument buffer = inTextEditor(user);
        String typed = "// A new line.\n" + USER + "val more = Lib.old()\n";
        buffer.set(typed);
        assertTrue(rename(library()).isOK());
        assertEquals(List.of(typed.replace("old", "fresh"), USER), List.of(buffer.get(), user.readString()));
    }

    @Test
    void renameChangesTheNameOfAFileThatHasTheUnsavedText() throws Exception {
        IFile user = file("user.eoc", USER);
        IFile link = linkTo(user);
        for (IFile name : List.of(user, link)) {
            IDocument buffer = inTextEditor(name);
            buffer.set("\n" + USER);
            assertTrue(rename(library()).isOK());
            assertEquals(List.of("\n" + USER.replace("old", "fresh"), USER), List.of(buffer.get(), user.readString()));
            Editors.page().closeAllEditors(false);
        }
    }

    @Test
    void renameRefusesAFileThatEclipseReadsOtherwise() throws Exception {
        IFile user = file("user.eoc", "// é\n" + USER);
        user.setCharset("ISO-8859-1", null);
        RefactoringStatus status = rename(library());
        assertTrue(status.getMessageMatchingSeverity(RefactoringStatus.FATAL).contains("another text"));
        assertEquals("// é\n" + USER, Files.readString(user.getLocation().toPath()));
    }

    @Test
    void twoEditorsOfOneFileEachFormatTheirOwnText() throws Exception {
        EocEditor first = open("real.eoc", "val  a = 1\n");
        EocEditor second =
                (EocEditor) IDE.openEditor(Editors.page(), linkTo(project().getFile("real.eoc")));
        first.document().set("val first = 2\nval  a = 1\n");
        Ui.command("format");
        assertEquals("val a = 1\n", second.document().get());
        Editors.page().activate(first);
        Ui.command("format");
        assertEquals("val first = 2\nval a = 1\n", first.document().get());
    }
}
