package org.eoc.lang.ui.views;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eoc.lang.render.Escapes;
import org.eoc.lang.run.outcome.Chart;
import org.eoc.lang.ui.Palette;
import org.eoc.lang.ui.launch.RunFeed;

/** The outcomes of a run: numbered for a list, and with probabilities and bars for a distribution. */
final class OutcomeTable {
    private static final int BAR_COLUMN = 2;

    private final Table table;
    private List<String> listed = List.of();
    private List<Chart.Bar> bars = List.of();
    private double scale = 1;

    OutcomeTable(Composite parent) {
        table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        IntStream.rangeClosed(0, BAR_COLUMN).forEach(column -> new TableColumn(table, SWT.LEFT));
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        table.addListener(SWT.PaintItem, this::paintBar);
        table.addListener(SWT.Resize, event -> arrange());
    }

    Control control() {
        return table;
    }

    void show(RunFeed.State state) {
        boolean wasChart = !bars.isEmpty();
        listed = state.listed();
        bars = state.chart().map(Chart::bars).orElse(List.of());
        scale = state.chart().map(Chart::scale).orElse(1.0);
        table.setItemCount(state.chart().isPresent() ? bars.size() : listed.size());
        table.clearAll();
        if (wasChart == bars.isEmpty() || table.getColumn(0).getText().isEmpty()) {
            arrange();
        }
    }

    private void arrange() {
        List<String> titles = bars.isEmpty() ? List.of("#", "Outcome", "") : List.of("Outcome", "Probability", "");
        List<Integer> percents = bars.isEmpty() ? List.of(12, 84, 0) : List.of(30, 30, 36);
        for (int column = 0; column <= BAR_COLUMN; column++) {
            table.getColumn(column).setText(titles.get(column));
            table.getColumn(column).setWidth(Math.max(1, table.getClientArea().width * percents.get(column) / 100));
        }
    }

    private void fill(TableItem item, int index) {
        // While it empties the table, GTK can ask for a row that has gone.
        if (index < 0) {
            return;
        }
        if (index < bars.size()) {
            Chart.Bar bar = bars.get(index);
            String percent = String.format(
                    Locale.ROOT, "  (%.1f%%)", 100 * bar.probability().doubleValue());
            item.setText(new String[] {Escapes.cut(bar.text(), 500), bar.brief() + (bar.isLong() ? "" : percent)});
            item.setFont(
                    bar.part() == Chart.Part.OUTCOME
                            ? null
                            : JFaceResources.getFontRegistry().getItalic(JFaceResources.DEFAULT_FONT));
        } else if (index < listed.size()) {
            item.setText(new String[] {Integer.toString(index + 1), Escapes.cut(listed.get(index), 500)});
        }
    }

    /** Probability that is no outcome has a hollow bar. */
    private void paintBar(Event event) {
        int index = event.index == BAR_COLUMN && !bars.isEmpty() ? table.indexOf((TableItem) event.item) : -1;
        if (index < 0 || index >= bars.size()) {
            return;
        }
        Chart.Bar bar = bars.get(index);
        int length = Math.max(1, (int) ((table.getColumn(BAR_COLUMN).getWidth() - 12)
                * bar.probability().doubleValue()
                / scale));
        Rectangle area = new Rectangle(event.x + 2, event.y + 4, length, table.getItemHeight() - 9);
        if (bar.part() == Chart.Part.OUTCOME) {
            event.gc.setBackground(Palette.TYPE.colour(Palette.isDark(table)));
            event.gc.fillRectangle(area);
        } else {
            event.gc.setForeground(Palette.MAGIC.colour(Palette.isDark(table)));
            event.gc.drawRectangle(area);
        }
    }
}
