package org.eoc.lang.ui.debug;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IDebugElement;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IWatchExpressionDelegate;
import org.eclipse.debug.core.model.IWatchExpressionListener;
import org.eclipse.debug.core.model.IWatchExpressionResult;
import org.eoc.lang.core.Value;
import org.eoc.lang.debug.Inspection;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.ide.symbols.Index;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Enclosing;
import org.eoc.lang.scoping.LocalScope;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.LimitReached;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.ui.BackgroundJob;

/** Evaluates the Expressions view's entries in the selected frame. */
public final class WatchDelegate implements IWatchExpressionDelegate {
    @Override
    public void evaluateExpression(String expression, IDebugElement context, IWatchExpressionListener listener) {
        Optional<EnclosureFrame> frame = Optional.ofNullable(
                        context instanceof BranchThread branch ? branch.getTopStackFrame() : context)
                .filter(EnclosureFrame.class::isInstance)
                .map(EnclosureFrame.class::cast);
        BackgroundJob.of(
                        "Evaluating a watch",
                        cancel -> listener.watchEvaluationFinished(
                                frame.filter(found -> found.enclosure().isPresent())
                                        .map(found -> Cancellation.when(
                                                () -> cancel.isCanceled() || found.isTerminated(),
                                                () -> evaluate(expression, found)))
                                        .orElse(null)))
                .schedule();
    }

    private static Result evaluate(String expression, EnclosureFrame frame) {
        try {
            Value value = frame.branch()
                    .target()
                    .watches()
                    .evaluate(expression, frame.enclosure().orElseThrow());
            return new Result(
                    expression, new TermValue(frame.getDebugTarget(), Inspection.of(expression, value)), List.of());
        } catch (UsageException | LimitReached wrong) {
            return new Result(expression, null, List.of(wrong.getMessage()));
        }
    }

    /** For a hover: the value of the variable at the offset, if the selected frame sees it. */
    public static Optional<String> valueAt(Analysis analysis, int offset, IAdaptable context) {
        return Optional.ofNullable(context)
                .filter(EnclosureFrame.class::isInstance)
                .map(EnclosureFrame.class::cast)
                .filter(frame -> frame.isSuspended() && frame.file().equals(Optional.of(analysis.path())))
                .flatMap(EnclosureFrame::enclosure)
                .filter(frame ->
                        frame.span().file().text().equals(analysis.source().text()))
                .flatMap(frame -> Index.of(analysis.elaboration()).at(offset).flatMap(symbol -> {
                    Named seen = LocalScope.visible(Enclosing.nodes(
                                            analysis.resource(),
                                            frame.span().start(),
                                            frame.span().end())
                                    .get(0))
                            .get(symbol.span().text());
                    return frame.variables().stream()
                            .filter(variable ->
                                    variable.name().equals(symbol.span().text())
                                            && seen != null
                                            && (symbol.node() == seen
                                                    || symbol.node() instanceof Nominal use && use.getTarget() == seen))
                            .findFirst();
                }))
                .map(variable -> variable.name() + " = " + variable.text());
    }

    private record Result(String expression, IValue value, List<String> errors) implements IWatchExpressionResult {
        @Override
        public IValue getValue() {
            return value;
        }

        @Override
        public boolean hasErrors() {
            return !errors.isEmpty();
        }

        @Override
        public String[] getErrorMessages() {
            return errors.toArray(String[]::new);
        }

        @Override
        public String getExpressionText() {
            return expression;
        }

        @Override
        public DebugException getException() {
            return null;
        }
    }
}
