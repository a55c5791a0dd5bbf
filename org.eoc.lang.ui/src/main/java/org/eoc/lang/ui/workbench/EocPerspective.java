package org.eoc.lang.ui.workbench;

import java.util.List;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.hierarchy.HierarchyView;
import org.eoc.lang.ui.testing.TestsView;
import org.eoc.lang.ui.views.DerivationView;
import org.eoc.lang.ui.views.OutcomesView;
import org.eoc.lang.ui.views.ReductionView;

/** Files on the left, the outline on the right, problems and results below. */
public final class EocPerspective implements IPerspectiveFactory {
    public static final String ID = EocPlugin.ID + ".perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("left", IPageLayout.LEFT, 0.18f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.62f, editors);
        bottom.addView(IPageLayout.ID_PROBLEM_VIEW);
        bottom.addView(IConsoleConstants.ID_CONSOLE_VIEW);
        bottom.addPlaceholder(NewSearchUI.SEARCH_VIEW_ID);
        bottom.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        IFolderLayout results = layout.createFolder("results", IPageLayout.RIGHT, 0.5f, "bottom");
        results.addView(OutcomesView.ID);
        results.addView(DerivationView.ID);
        results.addPlaceholder(ReductionView.ID);
        layout.addPerspectiveShortcut(IDebugUIConstants.ID_DEBUG_PERSPECTIVE);
        layout.createFolder("right", IPageLayout.RIGHT, 0.76f, editors).addView(IPageLayout.ID_OUTLINE);
        layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
        layout.addActionSet("org.eclipse.debug.ui.breakpointActionSet");
        layout.addActionSet(IPageLayout.ID_NAVIGATE_ACTION_SET);
        List.of(
                        EocPlugin.ID + ".newProject",
                        EocPlugin.ID + ".newFile",
                        EocPlugin.ID + ".newExamples",
                        "org.eclipse.ui.wizards.new.folder")
                .forEach(layout::addNewWizardShortcut);
        List.of(
                        IPageLayout.ID_PROJECT_EXPLORER,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROBLEM_VIEW,
                        IConsoleConstants.ID_CONSOLE_VIEW,
                        IPageLayout.ID_PROGRESS_VIEW,
                        OutcomesView.ID,
                        DerivationView.ID,
                        ReductionView.ID,
                        TestsView.ID,
                        HierarchyView.ID)
                .forEach(layout::addShowViewShortcut);
    }
}
