package org.eoc.lang.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTarget;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IPerspectiveListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.format.Formatting;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.Palette;
import org.eoc.lang.ui.ResourcePaths;
import org.eoc.lang.ui.SourceEditor;
import org.eoc.lang.ui.TextEdits;
import org.eoc.lang.ui.debug.BreakpointToggle;
import org.eoc.lang.ui.editor.outline.OutlinePage;
import org.eoc.lang.ui.editor.presentation.Decorations;
import org.eoc.lang.ui.editor.presentation.LiveModel;
import org.eoc.lang.ui.editor.presentation.Partitions;

/**
 * The EOC editor: the platform's text editor, with each feature answered by the services of {@code org.eoc.lang.ide}.
 */
public final class EocEditor extends TextEditor implements SourceEditor {
    private static final String MATCH_BRACKETS = "matchingBrackets";
    private static final String BRACKET_COLOUR = "matchingBracketsColor";

    private final ICharacterPairMatcher brackets =
            new DefaultCharacterPairMatcher(new char[] {'(', ')', '[', ']', '{', '}'}, Partitions.PARTITIONING, true);
    private final Reconciler reconciler = new Reconciler(this);
    private final IDocumentListener edits = new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {
            if (decorations != null) {
                decorations.beforeChange(event);
            }
        }

        @Override
        public void documentChanged(DocumentEvent event) {
            reconciler.restart();
            Importers.recheck();
        }
    };
    private final IResourceChangeListener saves = event -> later(Importers::recheck);

    private final IPropertyChangeListener settings = event -> later(this::repaint);
    /** On GTK a change of perspective can leave the keys going nowhere, and F6 dead just as debugging starts. */
    private final IPerspectiveListener refocus = new PerspectiveAdapter() {
        @Override
        public void perspectiveActivated(IWorkbenchPage page, IPerspectiveDescriptor perspective) {
            later(() -> {
                if (page.getActivePart() == EocEditor.this) {
                    setFocus();
                }
            });
        }
    };

    private Decorations decorations;
    private OutlinePage outline;
    private volatile Path path;

    public EocEditor() {
        setSourceViewerConfiguration(new EocViewerConfiguration(this, EditorsUI.getPreferenceStore()));
    }

    @Override
    public Path path() {
        return path;
    }

    public ProjectionViewer viewer() {
        return (ProjectionViewer) getSourceViewer();
    }

    public IDocument document() {
        return getDocumentProvider().getDocument(getEditorInput());
    }

    public ITextSelection selection() {
        return (ITextSelection) getSelectionProvider().getSelection();
    }

    ICharacterPairMatcher brackets() {
        return brackets;
    }

    @Override
    public Workspace workspace() {
        return EocPlugin.workspace().preferring(EocPlugin.documents().of(this));
    }

    @Override
    public void later(Runnable work) {
        ISourceViewer viewer = getSourceViewer();
        if (viewer != null && viewer.getTextWidget() != null) {
            EocPlugin.later(viewer.getTextWidget(), work);
        }
    }

    @Override
    protected void handleCursorPositionChanged() {
        super.handleCursorPositionChanged();
        setStatusLineErrorMessage(null);
    }

    /** Shows the message in the status line, until the caret moves. */
    void say(String message) {
        setStatusLineErrorMessage(message);
    }

    @Override
    public void apply(List<Edit> changes) {
        if (changes.isEmpty() || !validateEditorInputState()) {
            return;
        }
        IRewriteTarget target = viewer().getRewriteTarget();
        target.beginCompoundChange();
        try {
            TextEdits.of(changes).apply(document(), TextEdit.NONE);
        } catch (BadLocationException outdated) {
            EocPlugin.show("The text has changed meanwhile", outdated);
        } finally {
            target.endCompoundChange();
        }
    }

    @Override
    protected void initializeEditor() {
        super.initializeEditor();
        setEditorContextMenuId("#EocEditorContext");
        setRulerContextMenuId("#EocRulerContext");
    }

    @Override
    protected void initializeKeyBindingScopes() {
        setKeyBindingScopes(new String[] {EocPlugin.ID + ".editorScope", EocPlugin.ID + ".workbenchScope"});
    }

    @Override
    protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
        ISourceViewer viewer =
                new ProjectionViewer(parent, ruler, getOverviewRuler(), isOverviewRulerVisible(), styles);
        getSourceViewerDecorationSupport(viewer);
        return viewer;
    }

    @Override
    protected void configureSourceViewerDecorationSupport(SourceViewerDecorationSupport support) {
        // The generic editor's keys, so that one setting serves both.
        EditorsUI.getPreferenceStore().setDefault(MATCH_BRACKETS, true);
        EditorsUI.getPreferenceStore().setDefault(BRACKET_COLOUR, "128,128,128");
        support.setCharacterPairMatcher(brackets);
        support.setMatchingCharacterPainterPreferenceKeys(MATCH_BRACKETS, BRACKET_COLOUR);
        super.configureSourceViewerDecorationSupport(support);
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        new ProjectionSupport(viewer(), getAnnotationAccess(), getSharedColors()).install();
        viewer().doOperation(ProjectionViewer.TOGGLE);
        decorations = new Decorations(this, viewer());
        reconciler.onAnalysis(decorations::readProblems);
        reconciler.onAnalysis(decorations::read);
        viewer().getTextWidget().addListener(SWT.FocusIn, event -> {
            Importers.putFirst(reconciler);
            reconciler.restart();
        });
        Importers.putFirst(reconciler);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(saves, IResourceChangeEvent.POST_CHANGE);
        EocPlugin.get().getPreferenceStore().addPropertyChangeListener(settings);
        Palette.registry().addListener(settings);
        getSite().getWorkbenchWindow().addPerspectiveListener(refocus);
        reconciler.restart();
    }

    @Override
    protected void installCodeMiningProviders() {
        // Decorations installs ours, and updates it after each analysis.
    }

    @Override
    protected boolean isTabsToSpacesConversionEnabled() {
        return true;
    }

    @Override
    protected void handlePreferenceStoreChanged(PropertyChangeEvent event) {
        super.handlePreferenceStoreChanged(event);
        if (event.getProperty().startsWith(PREFERENCE_COLOR_BACKGROUND)) {
            later(this::repaint);
        }
    }

    private void repaint() {
        viewer().invalidateTextPresentation();
        reconciler.restart();
    }

    @Override
    protected void doSetInput(IEditorInput input) throws CoreException {
        if (decorations != null) {
            decorations.dropMinings();
        }
        release();
        super.doSetInput(input);
        if (input != null) {
            // Text that is in no local file, such as an old revision, gets a path at which nothing is.
            path = ResourcePaths.of(input)
                    .orElseGet(() -> FilePaths.canonical(
                            EocPlugin.get().getStateLocation().toPath().resolve(UUID.randomUUID() + ".eoc")));
            new Partitions().setup(document());
            EocPlugin.documents().connect(this, path, document());
            document().addPrenotifiedDocumentListener(edits);
            setLive(true);
            reconciler.restart();
        }
    }

    private void release() {
        if (getEditorInput() != null && getDocumentProvider() != null && document() != null) {
            document().removePrenotifiedDocumentListener(edits);
            setLive(false);
        }
        if (decorations != null
                && getSourceViewer() != null
                && !(viewer().getAnnotationModel() instanceof LiveModel model && model.isLive())) {
            decorations.clear();
        }
        EocPlugin.documents().disconnect(this);
        if (path != null) {
            EocPlugin.workspace().closed(path);
            Importers.recheck();
        }
    }

    private void setLive(boolean live) {
        if (getDocumentProvider().getAnnotationModel(getEditorInput()) instanceof LiveModel model) {
            model.setLive(this, live);
        }
    }

    @Override
    public boolean isEditable() {
        return super.isEditable() && isEditorInputModifiable();
    }

    @Override
    public boolean isEditorInputModifiable() {
        return super.isEditorInputModifiable()
                && (path == null || !EocPlugin.workspace().isPrelude(path));
    }

    @Override
    public <T> T getAdapter(Class<T> kind) {
        if (kind == IToggleBreakpointsTarget.class) {
            return kind.cast(new BreakpointToggle());
        }
        if (kind == IContentOutlinePage.class) {
            if (outline == null) {
                outline = new OutlinePage(this);
                reconciler.onAnalysis(outline::read);
            }
            reconciler.restart();
            return kind.cast(outline);
        }
        return super.getAdapter(kind);
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(saves);
        EocPlugin.get().getPreferenceStore().removePropertyChangeListener(settings);
        Palette.registry().removeListener(settings);
        if (getSite() != null) {
            getSite().getWorkbenchWindow().removePerspectiveListener(refocus);
        }
        Importers.remove(reconciler);
        reconciler.cancel();
        release();
        super.dispose();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        if (EocPlugin.prefers(EocPlugin.FORMAT_ON_SAVE)) {
            apply(workspace().read(path, CancelIndicator.NullImpl, analysis -> workspace()
                    .service(Formatting.class)
                    .edits(analysis.resource())));
        }
        // After a rename, the platform's first undo leaves the text without the stamp that a save needs.
        if (document() instanceof IDocumentExtension4 stamped
                && stamped.getModificationStamp() == IDocumentExtension4.UNKNOWN_MODIFICATION_STAMP) {
            try {
                stamped.replace(0, 0, "", 0);
            } catch (BadLocationException impossible) {
                throw new IllegalStateException(impossible);
            }
        }
        super.doSave(monitor);
    }
}
