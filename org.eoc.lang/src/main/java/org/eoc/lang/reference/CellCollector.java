package org.eoc.lang.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Relocation;
import org.eoc.lang.core.Value;
import org.eoc.lang.monad.Branch;
import org.eoc.lang.monad.Ending;
import org.eoc.lang.monad.Heap;
import org.eoc.lang.monad.World;
import org.eoc.lang.reduction.Configuration;

/**
 * A copying collector for the cells of one branch. It drops those that nothing reaches, and numbers the rest in the
 * order in which they are met, so branches that differ only in lost cells or in addresses become equal.
 */
public final class CellCollector {
    private final Heap<Value> heap;
    private final Map<Integer, Integer> forwarded = new HashMap<>();
    private final List<Value> contents = new ArrayList<>();
    private final Relocation relocation = new Relocation(this::forward);

    private CellCollector(Heap<Value> heap) {
        this.heap = heap;
    }

    public static Branch<Configuration> collected(Branch<Configuration> branch) {
        return branch.world().heap().size() == 0
                ? branch
                : new CellCollector(branch.world().heap()).collect(branch);
    }

    /** The branch, collected if its cells have piled up. */
    static Branch<Configuration> uncrowded(Branch<Configuration> branch) {
        return branch.world().heap().isCrowded() ? collected(branch) : branch;
    }

    private Branch<Configuration> collect(Branch<Configuration> branch) {
        Ending<Configuration> ending = branch.ending() instanceof Ending.Thrown<Configuration> thrown
                ? new Ending.Thrown<>(relocation.of(thrown.exception()))
                : new Ending.Normal<>(relocated(branch.element().orElseThrow()));
        // Moving one cell's content may find more cells.
        for (int address = 0; address < contents.size(); address++) {
            contents.set(address, relocation.of(contents.get(address)));
        }
        int frames = Machine.running(branch)
                .map(running -> running.context().depth())
                .orElse(0);
        return new Branch<>(
                branch.weight(),
                new World(
                        heap.collected(contents, relocation.work() + frames),
                        branch.world().output()),
                ending);
    }

    private Configuration relocated(Configuration configuration) {
        if (configuration instanceof Configuration.Wrong wrong) {
            return new Configuration.Wrong((Call) relocation.of(wrong.call()), wrong.site());
        }
        return configuration instanceof Configuration.Running running
                ? running.relocated(relocation)
                : new Configuration.Result(relocation.of(((Configuration.Result) configuration).value()));
    }

    private int forward(int address) {
        return forwarded.computeIfAbsent(address, old -> {
            contents.add(heap.get(old));
            return contents.size() - 1;
        });
    }
}
