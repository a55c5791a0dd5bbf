package org.eoc.lang.ui.search;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eoc.lang.ide.symbols.Outline;
import org.eoc.lang.ide.symbols.SymbolKind;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ResourcePaths;
import org.eoc.lang.ui.Waiting;

/** Navigate > Open EOC Type: the types, cases, aliases, effects and functions of the workspace and the prelude. */
public final class OpenTypeHandler extends AbstractHandler {
    private static final Set<SymbolKind> KINDS =
            Set.of(SymbolKind.TYPE, SymbolKind.CASE, SymbolKind.ALIAS, SymbolKind.EFFECT, SymbolKind.FUNCTION);

    @Override
    public Object execute(ExecutionEvent event) {
        Waiting.forAnswer(cancel -> Outline.ofWorkspace(EocPlugin.workspace(), cancel))
                .ifPresent(entries -> {
                    Map<SourceFile, String> files = new HashMap<>();
                    ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                            HandlerUtil.getActiveShell(event),
                            LabelProvider.createTextImageProvider(
                                    item -> ((Outline.Entry) item).name() + " – "
                                            + files.computeIfAbsent(
                                                    ((Outline.Entry) item)
                                                            .whole()
                                                            .file(),
                                                    ResourcePaths::label),
                                    item -> EocPlugin.image(((Outline.Entry) item).kind())));
                    dialog.setTitle("Open EOC Type");
                    dialog.setMessage("Type the start of a name (* matches any text):");
                    dialog.setElements(entries.stream()
                            .flatMap(entry -> Stream.concat(Stream.of(entry), entry.children().stream()))
                            .filter(entry -> KINDS.contains(entry.kind()))
                            .toArray());
                    if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof Outline.Entry chosen) {
                        Editors.open(chosen.nameSpan());
                    }
                });
        return null;
    }
}
