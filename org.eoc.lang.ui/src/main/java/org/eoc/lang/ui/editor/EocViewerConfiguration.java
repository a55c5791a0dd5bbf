package org.eoc.lang.ui.editor;

import com.google.common.collect.ObjectArrays;
import java.util.Objects;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.information.IInformationPresenter;
import org.eclipse.jface.text.information.InformationPresenter;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.eoc.lang.ide.text.Lines;
import org.eoc.lang.ui.editor.assist.AutoEdits;
import org.eoc.lang.ui.editor.assist.ContentAssist;
import org.eoc.lang.ui.editor.assist.DefinitionLinks;
import org.eoc.lang.ui.editor.assist.EocHover;
import org.eoc.lang.ui.editor.assist.HoverPresenter;
import org.eoc.lang.ui.editor.assist.QuickAssist;
import org.eoc.lang.ui.editor.presentation.LexicalColours;
import org.eoc.lang.ui.editor.presentation.Partitions;

/** Plugs the editor's features into its viewer. */
final class EocViewerConfiguration extends TextSourceViewerConfiguration {
    private final EocEditor editor;

    EocViewerConfiguration(EocEditor editor, IPreferenceStore store) {
        super(store);
        this.editor = editor;
    }

    @Override
    public String getConfiguredDocumentPartitioning(ISourceViewer viewer) {
        return Partitions.PARTITIONING;
    }

    @Override
    public String[] getConfiguredContentTypes(ISourceViewer viewer) {
        return Partitions.all();
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        PresentationReconciler reconciler = new PresentationReconciler();
        reconciler.setDocumentPartitioning(Partitions.PARTITIONING);
        LexicalColours colours = new LexicalColours(viewer);
        for (String partition : Partitions.all()) {
            reconciler.setDamager(colours, partition);
            reconciler.setRepairer(colours, partition);
        }
        return reconciler;
    }

    /** None: the platform's reconciler checks spelling, and the editor runs its own {@link Reconciler}. */
    @Override
    public IReconciler getReconciler(ISourceViewer viewer) {
        return null;
    }

    @Override
    public int getTabWidth(ISourceViewer viewer) {
        return Lines.INDENT.length();
    }

    @Override
    public String[] getIndentPrefixes(ISourceViewer viewer, String partition) {
        return new String[] {Lines.INDENT, "\t", ""};
    }

    @Override
    public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String partition) {
        return new IAutoEditStrategy[] {new AutoEdits()};
    }

    @Override
    public ITextHover getTextHover(ISourceViewer viewer, String partition) {
        return new EocHover(editor);
    }

    /** For Show Tooltip Description. */
    @Override
    public IInformationPresenter getInformationPresenter(ISourceViewer viewer) {
        InformationPresenter presenter = new InformationPresenter(HoverPresenter::createControl);
        presenter.setDocumentPartitioning(Partitions.PARTITIONING);
        for (String partition : Partitions.all()) {
            presenter.setInformationProvider(new EocHover(editor), partition);
        }
        return presenter;
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
        ContentAssistant assistant = new ContentAssistant(true);
        assistant.setDocumentPartitioning(Partitions.PARTITIONING);
        ContentAssist processor = new ContentAssist(editor);
        assistant.addCompletionListener(processor);
        assistant.setContentAssistProcessor(processor, IDocument.DEFAULT_CONTENT_TYPE);
        assistant.enableAutoActivation(true);
        assistant.setAutoActivationDelay(0);
        assistant.enableColoredLabels(true);
        assistant.setContextInformationPopupOrientation(IContentAssistant.CONTEXT_INFO_ABOVE);
        assistant.setInformationControlCreator(HoverPresenter::createControl);
        return assistant;
    }

    @Override
    public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
        QuickAssistAssistant assistant = new QuickAssistAssistant();
        assistant.setQuickAssistProcessor(new QuickAssist(editor));
        return assistant;
    }

    @Override
    public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
        IHyperlinkDetector[] others =
                Objects.requireNonNullElse(super.getHyperlinkDetectors(viewer), new IHyperlinkDetector[0]);
        return ObjectArrays.concat(new DefinitionLinks(editor), others);
    }
}
