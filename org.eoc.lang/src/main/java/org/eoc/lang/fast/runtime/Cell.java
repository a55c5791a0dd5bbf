package org.eoc.lang.fast.runtime;

import java.math.BigInteger;
import org.eoc.lang.monad.Heap;

/**
 * A {@code Ref}. It holds its value itself, an {@code Int} unboxed, for as long as only one branch can reach it. Once
 * {@link SharedCells} has given it an address, it is only that address in each branch's {@link Heap}.
 */
public final class Cell {
    private static final Object IN_HEAP = new Object();

    private final TypeValue content;
    private int address;
    private long small;

    /** Null while the value is {@code small}, and {@link #IN_HEAP} once the cell is shared. */
    private Object boxed;

    private Cell(TypeValue content) {
        this.content = content;
    }

    int address() {
        return address;
    }

    TypeValue content() {
        return content;
    }

    boolean isShared() {
        return boxed == IN_HEAP;
    }

    /** Identity, as a program sees it. A shared cell that has been moved has several objects. */
    boolean isSameAs(Cell other) {
        return this == other || isShared() && other.isShared() && address == other.address;
    }

    void shareAt(int place) {
        address = place;
        boxed = IN_HEAP;
    }

    Cell movedTo(int place) {
        Cell moved = new Cell(content);
        moved.shareAt(place);
        return moved;
    }

    public static boolean isCell(Object value) {
        return value instanceof Cell;
    }

    public static TypeValue contentOf(Cell cell) {
        return cell.content;
    }

    public static Cell create(TypeValue content, Object initial) {
        Cell cell = new Cell(content);
        cell.boxed = initial;
        return cell;
    }

    public static Object get(Registers cpu, Cell cell) {
        if (cell.boxed == null) {
            return new SmallInt(cell.small);
        }
        return cell.isShared() ? cpu.store().heap().get(cell.address) : cell.boxed;
    }

    public static long getInt(Registers cpu, Cell cell) {
        return cell.boxed == null ? cell.small : Results.unbox(get(cpu, cell), cpu);
    }

    public static Object set(Registers cpu, Cell cell, Object value) {
        if (cell.isShared()) {
            cpu.sharedCells().write(cell.address, value);
        } else {
            cell.boxed = value;
        }
        return cpu.wellKnown().unit();
    }

    public static Object setInt(Registers cpu, Cell cell, long value, BigInteger big) {
        cell.small = value;
        if (cell.boxed != big) {
            set(cpu, cell, cell.isShared() ? Ints.box(value, big) : big);
        }
        return cpu.wellKnown().unit();
    }

    /** Cells are compared only when branches are, and are shared by then. So they are equal by address. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Cell that && address == that.address && content.equals(that.content);
    }

    @Override
    public int hashCode() {
        return address;
    }
}
