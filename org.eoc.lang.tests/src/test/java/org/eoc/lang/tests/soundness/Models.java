package org.eoc.lang.tests.soundness;

import java.util.function.IntUnaryOperator;

/** Writes probabilistic models that may never end: retry loops inside each other, sums, and evidence. */
final class Models {
    private static final String EFFECT = "Search | Random | State";

    private final IntUnaryOperator choices;

    /** The same model twice. In one, each value that is drawn passes through cells that are then lost. */
    record Model(String plain, String withLostCells) {
        @Override
        public String toString() {
            return withLostCells;
        }
    }

    /** The function gives a number below its argument. */
    Models(IntUnaryOperator choices) {
        this.choices = choices;
    }

    Model model() {
        int levels = 1 + choices.applyAsInt(3);
        StringBuilder text =
                new StringBuilder("type M {\n  def level0(): Int ! " + EFFECT + " = Draw.kept(Search.range(0, 1))\n");
        for (int level = 1; level <= levels; level++) {
            text.append("  def level%d(): Int ! %s =\n    %s\n"
                    .formatted(level, EFFECT, body("this.level" + (level - 1) + "()", "this.level" + level + "()")));
        }
        text.append("}\nmain = ")
                .append(any("", "do if Random.flip(1, 1000) then Unit else Search.reject[Unit](); "))
                .append("M.level" + levels + "()\n");
        String draw = "type Draw { def kept(n: Int): Int ! State = %s }\n";
        String throughCells = any(
                "State.new(n).get()",
                "do r = State.new(0); do r.set(n); r.get()",
                "State.new(State.new(n)).get().get()",
                "do r = State.new[Object](n); do r.set(Pairs.of(n, r)); n");
        return new Model(text + draw.formatted("n"), text + draw.formatted(throughCells));
    }

    private String body(String inner, String again) {
        String isDone = any("Random.flip(2, 3)", "Draw.kept(Search.range(0, 2)) > 0");
        return any(
                "do v = " + inner + "; if " + isDone + " then v else " + again,
                "(" + inner + " + " + inner + ") % 3",
                "do k = Draw.kept(Search.range(0, 1)); do v = " + inner + "; if " + isDone + " then (k + v) % 2 else "
                        + again,
                "try (do v = " + inner + "; if " + isDone
                        + " then v else Exception.throw()) with { stop Exception.throw() => " + again + " }",
                "do v = " + inner + "; if v == 0 || Random.flip(1, 2) then v else Search.reject()");
    }

    private String any(String... options) {
        return options[choices.applyAsInt(options.length)];
    }
}
