package org.eoc.lang.ui;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.eclipse.ui.PlatformUI;
import org.eclipse.xtext.util.CancelIndicator;

/**
 * Asks the services something that the user waits for. The workbench stays alive, and offers Cancel if it takes long.
 */
public final class Waiting {
    private Waiting() {}

    /** Empty if it was cancelled or failed. */
    public static <T> Optional<T> forAnswer(Function<CancelIndicator, T> question) {
        AtomicReference<T> answer = new AtomicReference<>();
        try {
            PlatformUI.getWorkbench()
                    .getProgressService()
                    .busyCursorWhile(monitor -> answer.set(question.apply(monitor::isCanceled)));
        } catch (InvocationTargetException failure) {
            if (!(failure.getCause() instanceof CancellationException)) {
                EocPlugin.show("The EOC editor could not answer", failure.getCause());
            }
        } catch (InterruptedException cancelled) {
            return Optional.empty();
        }
        return Optional.ofNullable(answer.get());
    }
}
