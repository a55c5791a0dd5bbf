package org.eoc.lang.ui.editor.assist;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eoc.lang.ide.symbols.Navigation;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.SourceEditor;

/** Ctrl-click goes to a definition. It runs on the UI thread, so it uses an analysis only if one is ready. */
public final class DefinitionLinks implements IHyperlinkDetector {
    private final SourceEditor editor;

    public DefinitionLinks(SourceEditor editor) {
        this.editor = editor;
    }

    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        return editor.workspace()
                .current(editor.path())
                .flatMap(analysis -> analysis.read(ready -> Navigation.definition(ready, region.getOffset())))
                .map(link -> new IHyperlink[] {new DefinitionLink(link)})
                .orElse(null);
    }

    private record DefinitionLink(Navigation.Link link) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(link.from().start(), link.from().length());
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            Editors.open(link.to());
        }
    }
}
