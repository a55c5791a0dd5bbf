package org.eoc.lang.ui.refactor;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eoc.lang.ide.refactor.ExtractFunction;
import org.eoc.lang.ide.refactor.ExtractLocal;
import org.eoc.lang.ide.refactor.InlineLocal;
import org.eoc.lang.ide.symbols.Rename;
import org.eoc.lang.ide.text.FileEdits;
import org.eoc.lang.ide.text.Refused;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.ui.SourceEditor;

/** Opens the wizard of each refactoring. One that needs a name asks for it, and any other starts at its preview. */
public final class Refactorings extends RefactoringWizard {
    private final ServiceRefactoring refactoring;

    private Refactorings(ServiceRefactoring refactoring) {
        super(refactoring, DIALOG_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
        this.refactoring = refactoring;
        setDefaultPageTitle(refactoring.getName());
    }

    public static void rename(SourceEditor editor, int offset) {
        open(editor, renaming(editor.workspace(), editor.path(), offset));
    }

    public static ServiceRefactoring renaming(Workspace workspace, Path file, int offset) {
        Rename rename = new Rename(workspace, file, offset);
        return new ServiceRefactoring(
                "Rename",
                asked -> new ServiceRefactoring.Prepared(rename.prepare(asked).text(), (name, warn, cancel) -> {
                    Rename.Result result = rename.to(name, cancel);
                    result.warnings().forEach(warn);
                    return result.changes();
                }));
    }

    public static void extractLocal(SourceEditor editor, int start, int end) {
        open(editor, "Extract Local", analysis -> {
            ExtractLocal local = new ExtractLocal(analysis, start, end);
            return new ServiceRefactoring.Prepared(local.suggestedName(), (name, warn, cancel) -> local.named(name));
        });
    }

    public static void extractFunction(SourceEditor editor, int start, int end) {
        open(editor, "Extract Function", analysis -> {
            ExtractFunction function = new ExtractFunction(analysis, start, end);
            return new ServiceRefactoring.Prepared(
                    function.suggestedName(), (name, warn, cancel) -> function.named(name));
        });
    }

    public static void inline(SourceEditor editor, int offset) {
        preview(editor, "Inline", analysis -> InlineLocal.at(analysis, offset)
                .orElseThrow(() -> new Refused("Put the caret on a variable that a `do` binds."))
                .changes());
    }

    public static void preview(SourceEditor editor, String title, Function<Analysis, List<FileEdits>> service) {
        open(editor, title, analysis -> {
            List<FileEdits> changes = service.apply(analysis);
            return new ServiceRefactoring.Prepared("", (name, warn, cancel) -> changes);
        });
    }

    private static void open(
            SourceEditor editor, String title, Function<Analysis, ServiceRefactoring.Prepared> service) {
        open(editor, new ServiceRefactoring(title, cancel -> editor.workspace().read(editor.path(), cancel, service)));
    }

    private static void open(SourceEditor editor, ServiceRefactoring refactoring) {
        try {
            new RefactoringWizardOpenOperation(new Refactorings(refactoring))
                    .run(editor.getSite().getShell(), refactoring.getName());
        } catch (InterruptedException cancelled) {
            // The user cancelled while the place was being looked at, and nothing has changed.
            return;
        }
    }

    @Override
    protected void addUserInputPages() {
        if (refactoring.suggestion().isEmpty()) {
            return;
        }
        addPage(new UserInputWizardPage("name") {
            @Override
            public void createControl(Composite parent) {
                Composite row = new Composite(parent, SWT.NONE);
                row.setLayout(new GridLayout(2, false));
                new Label(row, SWT.NONE).setText("New &name:");
                Text name = new Text(row, SWT.BORDER);
                GridDataFactory.fillDefaults()
                        .grab(true, false)
                        .hint(360, SWT.DEFAULT)
                        .applyTo(name);
                name.setText(refactoring.suggestion());
                name.selectAll();
                name.addModifyListener(event -> {
                    refactoring.setNewName(name.getText());
                    setPageComplete(!name.getText().isBlank());
                });
                setControl(row);
                name.setFocus();
            }
        });
    }
}
