package org.eoc.lang.ui;

import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** The buttons of the views' tool bars. */
public final class ViewActions {
    private ViewActions() {}

    public static IAction of(String label, String icon, Runnable work) {
        return new org.eclipse.jface.action.Action(label, EocPlugin.icon(icon)) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    public static void copy(String text) {
        if (!text.isEmpty()) {
            Clipboard clipboard = new Clipboard(Display.getCurrent());
            clipboard.setContents(new String[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    /** A button that stays down. */
    public static IAction toggle(String label, String icon, Consumer<Boolean> work) {
        IAction action = new org.eclipse.jface.action.Action(label, IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                work.accept(isChecked());
            }
        };
        action.setImageDescriptor(EocPlugin.icon(icon));
        return action;
    }
}
