package org.eoc.lang.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.ListViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.eoc.lang.ui.EocPlugin;

/** The manual: its pages on the left, under a field that searches them, and one of them on the right. */
public final class ManualView extends ViewPart {
    public static final String ID = EocPlugin.ID + ".manual";
    private static final String FIRST = "tutorial.md";

    /** The Markdown of each page, by its file's name. */
    private final Map<String, String> pages = new TreeMap<>(
            Comparator.comparing((String name) -> !name.equals(FIRST)).thenComparing(Comparator.naturalOrder()));

    private Text search;
    private ListViewer contents;
    private StyledText text;
    private String shown = FIRST;

    @Override
    public void createPartControl(Composite parent) {
        for (URL page : Collections.list(EocPlugin.get().getBundle().findEntries("docs", "*.md", false))) {
            try (InputStream input = page.openStream()) {
                pages.put(
                        page.getPath().substring("/docs/".length()),
                        new String(input.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException failure) {
                EocPlugin.log("Cannot read the manual", failure);
            }
        }
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        Composite left = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(left);
        search = new Text(left, SWT.SEARCH);
        search.setMessage("Search");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        contents = new ListViewer(left, SWT.SINGLE | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(contents.getControl());
        contents.setContentProvider(ArrayContentProvider.getInstance());
        contents.setLabelProvider(LabelProvider.createTextProvider(
                name -> pages.get((String) name).lines().findFirst().orElse("").replace("# ", "")));
        contents.addSelectionChangedListener(event -> Optional.ofNullable(
                        (String) event.getStructuredSelection().getFirstElement())
                .ifPresent(this::open));
        text = new StyledText(sash, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setMargins(12, 8, 12, 8);
        text.setLineSpacing(3);
        text.addListener(SWT.MouseUp, event -> followLinkAt(text.getOffsetAtPoint(new Point(event.x, event.y))));
        sash.setWeights(2, 5);
        search.addModifyListener(event -> filter());
        filter();
    }

    private Matcher sought(String in) {
        return Pattern.compile(Pattern.quote(search.getText()), Pattern.CASE_INSENSITIVE)
                .matcher(in);
    }

    private void filter() {
        List<String> found = pages.keySet().stream()
                .filter(name -> sought(pages.get(name)).find())
                .toList();
        contents.setInput(found);
        found.stream().limit(1).forEach(name -> contents.setSelection(new StructuredSelection(name)));
    }

    private void followLinkAt(int offset) {
        StyleRange style = offset < 0 || offset >= text.getCharCount() ? null : text.getStyleRangeAtOffset(offset);
        if (style != null && style.data instanceof String link) {
            open(link);
        }
    }

    /** The link is as a page has it. A picture opens in a window of its own. */
    private void open(String link) {
        String[] parts = link.split("#", 2);
        String name = parts[0].isEmpty() ? shown : parts[0];
        if (pages.containsKey(name)) {
            shown = name;
            Page page = new Page(pages.get(name), text);
            page.showIn(text);
            Matcher word = sought(text.getText());
            boolean isFound = parts.length == 1 && word.find();
            text.setSelection(isFound ? word.start() : 0, isFound ? word.end() : 0);
            text.setTopIndex(text.getLineAtOffset(isFound ? word.start() : page.offsetOf(parts[parts.length - 1])));
        } else {
            Optional.ofNullable(EocPlugin.get().getBundle().getEntry("docs/" + name))
                    .ifPresentOrElse(this::showPicture, () -> getViewSite()
                            .getActionBars()
                            .getStatusLineManager()
                            .setMessage(link + " is not part of the manual."));
        }
    }

    private void showPicture(URL picture) {
        Shell window = new Shell(getSite().getShell(), SWT.DIALOG_TRIM);
        window.setLayout(new FillLayout());
        Image image = ImageDescriptor.createFromURL(picture).createImage();
        new Label(window, SWT.NONE).setImage(image);
        window.addDisposeListener(event -> image.dispose());
        window.pack();
        window.open();
    }

    @Override
    public void setFocus() {
        search.setFocus();
    }
}
