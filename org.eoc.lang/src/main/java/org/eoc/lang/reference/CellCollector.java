package org.eoc.lang.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eoc.lang.core.Relocation;
import org.eoc.lang.core.Value;
import org.eoc.lang.monad.Heap;
import org.eoc.lang.reduction.Configuration;

/**
 * A copying collector for the cells of one branch. It drops those that nothing reaches, and numbers the rest in the
 * order in which they are met, so branches that differ only in lost cells or in addresses become equal.
 */
final class CellCollector {
    private final Heap<Value> heap;
    private final Map<Integer, Integer> forwarded = new HashMap<>();
    private final List<Value> contents = new ArrayList<>();
    private final Relocation relocation = new Relocation(this::forward);

    private CellCollector(Heap<Value> heap) {
        this.heap = heap;
    }

    static Branch collect(Branch branch) {
        return new CellCollector(branch.world().heap()).copy(branch);
    }

    private Branch copy(Branch branch) {
        Configuration moved = branch.configuration().relocated(relocation);
        // Moving one cell's content may find more cells.
        for (int address = 0; address < contents.size(); address++) {
            contents.set(address, relocation.of(contents.get(address)));
        }
        int frames = branch.running().map(running -> running.context().depth()).orElse(0);
        World world = new World(
                heap.collected(contents, relocation.work() + frames),
                branch.world().output());
        return new Branch(world, moved, branch.rules());
    }

    private int forward(int address) {
        return forwarded.computeIfAbsent(address, old -> {
            contents.add(heap.get(old));
            return contents.size() - 1;
        });
    }
}
