package org.eoc.lang.ui.views;

import com.google.common.collect.Lists;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eoc.lang.ui.launch.RunFeed;

/** One run of the history, with its outcomes. */
final class OutcomePane {
    /** In a pane of fewer pixels, the status gets a line of its own. */
    private static final int NARROW = 640;

    private final Composite pane;
    private final Combo launches;
    private final Label status;
    private final OutcomeTable table;
    private final Label mean;
    private List<RunFeed> feeds = List.of();

    OutcomePane(Composite parent, Runnable onChoice) {
        pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 4).applyTo(pane);
        launches = new Combo(pane, SWT.READ_ONLY);

        launches.addListener(SWT.Selection, event -> onChoice.run());
        status = new Label(pane, SWT.NONE);
        pane.addListener(SWT.Resize, event -> {
            int span = pane.getSize().x < NARROW ? 2 : 1;
            GridDataFactory.fillDefaults().span(span, 1).hint(240, SWT.DEFAULT).applyTo(launches);
            GridDataFactory.fillDefaults()
                    .span(span, 1)
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .applyTo(status);
        });
        table = new OutcomeTable(pane);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(table.control());
        mean = new Label(pane, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(mean);
    }

    Composite control() {
        return pane;
    }

    Optional<RunFeed> chosen() {
        return launches.getSelectionIndex() < 0
                ? Optional.empty()
                : Optional.of(feeds.get(launches.getSelectionIndex()));
    }

    /** When a run has been added, the pane turns to the one that is so many runs back. */
    void refresh(int back) {
        List<RunFeed> newestFirst = Lists.reverse(RunFeed.all());
        if (!newestFirst.equals(feeds)) {
            feeds = newestFirst;
            launches.setItems(feeds.stream()
                    .map(feed -> feed.name() + ", " + feed.started().format(DateTimeFormatter.ISO_LOCAL_TIME))
                    .toArray(String[]::new));
            launches.select(Math.min(back, feeds.size() - 1));
        }
        Optional<RunFeed.State> state = chosen().map(RunFeed::state);
        status.setText(state.map(RunFeed.State::status).orElse("Run an EOC program to see its outcomes."));
        mean.setText(state.flatMap(RunFeed.State::mean).orElse(""));
        state.ifPresent(table::show);
    }
}
