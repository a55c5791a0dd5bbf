package org.eoc.lang.ui.debug;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.debug.core.model.IRegisterGroup;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.core.model.IVariable;
import org.eoc.lang.debug.Enclosure;
import org.eoc.lang.debug.Inspection;
import org.eoc.lang.source.Span;
import org.eoc.lang.trace.Node;
import org.eoc.lang.ui.EocPlugin;

/** The redex of a branch, or a {@code do} or a handler around it. */
final class EnclosureFrame extends SteppingElement implements IStackFrame {
    private final BranchThread branch;
    private final Node node;
    private final int depth;
    private final String label;
    private final Optional<Span> span;
    private final Optional<Enclosure> enclosure;

    EnclosureFrame(BranchThread branch, Node node, int depth, String label, Optional<Enclosure> enclosure) {
        super(branch.target());
        this.branch = branch;
        this.node = node;
        this.depth = depth;
        this.label = label;
        this.span = enclosure.map(Enclosure::span);
        this.enclosure = enclosure;
    }

    Optional<Enclosure> enclosure() {
        return enclosure;
    }

    Optional<Path> file() {
        return span.map(place -> EocPlugin.workspace().pathOf(place.file()));
    }

    @Override
    BranchThread branch() {
        return branch;
    }

    @Override
    public IThread getThread() {
        return branch;
    }

    @Override
    public String getName() {
        return label
                + span.map(place -> "  (" + file().orElseThrow().getFileName() + ":" + place.line() + ")")
                        .orElse("");
    }

    @Override
    public IVariable[] getVariables() {
        List<Inspection> shown =
                new ArrayList<>(enclosure.map(Enclosure::variables).orElse(List.of()));
        shown.addAll(depth == 0 ? Inspection.ofRedex(node) : List.of(Inspection.ofState(node)));
        return TermVariable.all(getDebugTarget(), shown);
    }

    @Override
    public boolean hasVariables() {
        return true;
    }

    @Override
    public int getLineNumber() {
        return span.map(Span::line).orElse(-1);
    }

    @Override
    public int getCharStart() {
        return span.map(Span::start).orElse(-1);
    }

    @Override
    public int getCharEnd() {
        return span.map(Span::end).orElse(-1);
    }

    @Override
    public IRegisterGroup[] getRegisterGroups() {
        return new IRegisterGroup[0];
    }

    @Override
    public boolean hasRegisterGroups() {
        return false;
    }
}
