package org.eoc.lang.debug;

import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Return;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.source.Span;
import org.eoc.lang.trace.Node;

/** Where a branch that is set going is to stop. */
@FunctionalInterface
public interface Goal {
    /** Only at a breakpoint. */
    Goal RESUME = running -> false;
    /** After exactly one step of the paper's. */
    Goal INTO = running -> true;

    boolean isReached(Configuration.Running running);

    /** The goal from here on, where this configuration has not reached it. */
    default Goal after(Configuration.Running running) {
        return this;
    }

    /** At the user's next action, wherever it is: in a function that the library calls back too. */
    static Goal into(Configuration.Running start) {
        return running -> isUsersAction(running) && running.active() != start.active();
    }

    /** At the user's next action once the present one is over. The arms of an {@code if} or a match count as next. */
    static Goal over(Configuration.Running start) {
        if (!(start.active() instanceof Call call)) {
            return into(start);
        }
        return untilValueAt(
                start.pending(),
                place -> hasArms(call)
                        && call.span().encloses(place)
                        && !call.span().equals(place));
    }

    /**
     * At the user's next action once the present call has its value. */
    static Goal out(Node start) {
        Configuration.Running running = start.running().orElseThrow();
        return untilValueAt(
                        new History(start, new Captures(Map.of()))
                                .at(History.now(running))
                                .caller()
                                .map(History.Point::level)
                                .orElse(0),
                        place -> false)
                .after(running);
    }

    private static boolean hasArms(Call call) {
        return Set.of("if", "match").contains(call.method());
    }

    /**
     * Waits for a value with at most that many {@code do}s and handlers around it, or for a stop that drops one of
     * them.
     */
    private static Goal untilValueAt(int pending, Predicate<Span> stopsEarly) {
        return new Goal() {
            @Override
            public boolean isReached(Configuration.Running running) {
                return isUsersAction(running)
                        && (running.pending() < pending
                                || stopsEarly.test(running.active().span()));
            }

            @Override
            public Goal after(Configuration.Running running) {
                return running.active() instanceof Return && running.pending() <= pending ? into(running) : this;
            }
        };
    }

    private static boolean isUsersAction(Configuration.Running running) {
        return StopPoints.isAction(running.active())
                && !Prelude.contains(running.active().span());
    }
}
