package org.eoc.lang.fast.runtime;

import java.math.BigInteger;
import org.eoc.lang.monad.Heap;

/**
 * A {@code Ref}. Where the monad does not branch, it holds its value itself, an {@code Int} unboxed. Where it does,
 * it is only an address in each branch's {@link Heap}.
 */
public final class Cell {
    private final int address;
    private final TypeValue content;
    private long small;
    /** Null while the value is {@code small}. */
    private Object boxed;

    private Cell(int address, TypeValue content) {
        this.address = address;
        this.content = content;
    }

    int address() {
        return address;
    }

    TypeValue content() {
        return content;
    }

    public static boolean isCell(Object value) {
        return value instanceof Cell;
    }

    public static TypeValue contentOf(Cell cell) {
        return cell.content;
    }

    public static Cell create(Registers cpu, TypeValue content, Object initial) {
        Cell cell = new Cell(0, content);
        set(cpu, cell, initial);
        return cell;
    }

    public static Object get(Cell cell) {
        return cell.boxed == null ? new SmallInt(cell.small) : cell.boxed;
    }

    public static long getInt(Registers cpu, Cell cell) {
        return cell.boxed == null ? cell.small : Results.unbox(cell.boxed, cpu);
    }

    public static Object set(Registers cpu, Cell cell, Object value) {
        cell.boxed = value;
        return cpu.wellKnown().unit();
    }

    public static Object setInt(Registers cpu, Cell cell, long value, BigInteger big) {
        cell.small = value;
        if (cell.boxed != big) {
            cell.boxed = big;
        }
        return cpu.wellKnown().unit();
    }

    public static Cell createInHeap(Registers cpu, TypeValue content, Object initial) {
        Cell cell = new Cell(cpu.store().heap().size(), content);
        setInHeap(cpu, cell, initial);
        return cell;
    }

    public static Object getInHeap(Registers cpu, Cell cell) {
        return cpu.store().heap().get(cell.address);
    }

    public static Object setInHeap(Registers cpu, Cell cell, Object value) {
        cpu.setStore(new Store(
                cpu.store().heap().set(cell.address, value), cpu.store().output()));
        return cpu.wellKnown().unit();
    }

    /** Only branches are ever compared, and there an address says it all. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Cell that && address == that.address && content.equals(that.content);
    }

    @Override
    public int hashCode() {
        return address;
    }
}
