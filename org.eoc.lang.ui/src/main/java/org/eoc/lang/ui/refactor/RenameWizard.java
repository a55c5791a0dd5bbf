package org.eoc.lang.ui.refactor;

import java.nio.file.Path;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eoc.lang.ide.workspace.Workspace;

/** Refactor > Rename: asks for the new name. */
public final class RenameWizard extends RefactoringWizard {
    private final RenameRefactoring refactoring;

    private RenameWizard(RenameRefactoring refactoring) {
        super(refactoring, DIALOG_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
        this.refactoring = refactoring;
        setDefaultPageTitle("Rename");
    }

    public static void open(Shell shell, Workspace workspace, Path file, int offset) {
        try {
            new RefactoringWizardOpenOperation(new RenameWizard(new RenameRefactoring(workspace, file, offset)))
                    .run(shell, "Rename");
        } catch (InterruptedException cancelled) {
            // The user cancelled while the name was being looked up, and nothing has changed.
            return;
        }
    }

    @Override
    protected void addUserInputPages() {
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
                name.setText(refactoring.oldName());
                name.selectAll();
                name.addModifyListener(event -> {
                    refactoring.setNewName(name.getText());
                    setPageComplete(!name.getText().isBlank() && !name.getText().equals(refactoring.oldName()));
                });
                setPageComplete(false);
                setControl(row);
            }
        });
    }
}
