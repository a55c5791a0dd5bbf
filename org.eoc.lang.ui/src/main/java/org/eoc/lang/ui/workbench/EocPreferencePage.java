package org.eoc.lang.ui.workbench;

import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eoc.lang.ui.EocPlugin;

/** Preferences > EOC. */
public final class EocPreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public EocPreferencePage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(EocPlugin.get().getPreferenceStore());
        setDescription("The editor's colours are under General > Appearance > Colors and Fonts.");
    }

    @Override
    protected void createFieldEditors() {
        addField(new BooleanFieldEditor(
                EocPlugin.INLAY_HINTS, "Show inferred types and &effects", getFieldEditorParent()));
        addField(new BooleanFieldEditor(
                EocPlugin.MARK_OCCURRENCES, "&Mark the occurrences of the name at the caret", getFieldEditorParent()));
        addField(new BooleanFieldEditor(
                EocPlugin.CLOSE_BRACKETS, "&Close brackets and strings", getFieldEditorParent()));
        addField(new BooleanFieldEditor(
                EocPlugin.LENSES, "Offer to &run each main and test, above it", getFieldEditorParent()));
        addField(new BooleanFieldEditor(EocPlugin.FORMAT_ON_SAVE, "&Format on save", getFieldEditorParent()));
    }
}
