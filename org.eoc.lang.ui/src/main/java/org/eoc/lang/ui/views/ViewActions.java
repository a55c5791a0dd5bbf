package org.eoc.lang.ui.views;

import org.eclipse.jface.action.IAction;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eoc.lang.ui.EocPlugin;

/** The buttons of the views' tool bars. */
final class ViewActions {
    private ViewActions() {}

    static IAction of(String label, String icon, Runnable work) {
        return new org.eclipse.jface.action.Action(label, EocPlugin.icon(icon)) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    static void copy(String text) {
        if (!text.isEmpty()) {
            Clipboard clipboard = new Clipboard(Display.getCurrent());
            clipboard.setContents(new String[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }
}
