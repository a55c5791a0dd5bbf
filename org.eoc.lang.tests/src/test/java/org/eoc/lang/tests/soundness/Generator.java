package org.eoc.lang.tests.soundness;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.eoc.lang.source.Code;

/**
 * Writes one program from a stream of choices. Every expression has its type by construction, and most effects are
 * left to inference, so the checker's own claims are what gets tested.
 */
final class Generator implements Grammar {
    private static final int DEPTH = 4;

    private final IntUnaryOperator choices;
    private final BasicProductions basic = new BasicProductions(this);
    private final List<Production> tickets;
    private final Set<String> declarations = new LinkedHashSet<>();
    private final Set<Feature> features = EnumSet.noneOf(Feature.class);
    private final Set<Code> risks = EnumSet.noneOf(Code.class);
    private int names;

    /** A program, what it has in it, and the errors for which the checker may refuse it. */
    record Generated(String text, Set<Feature> features, Set<Code> risks) {
        @Override
        public String toString() {
            return text;
        }
    }

    /** The function gives a number below its argument. */
    Generator(IntUnaryOperator choices) {
        this(choices, true);
    }

    /** Without functions, data and the library, a fault in the rules shows sooner. */
    Generator(IntUnaryOperator choices, boolean wholeLanguage) {
        this.choices = choices;
        this.tickets = Stream.concat(
                        Stream.of(
                                basic,
                                new BoundProductions(this),
                                new ShapeProductions(this),
                                new CycleProductions(this),
                                new EngineProductions(this)),
                        wholeLanguage
                                ? Stream.of(
                                        new FunctionProductions(this),
                                        new DataProductions(this),
                                        new LibraryProductions(this))
                                : Stream.empty())
                .flatMap(family -> family.all().stream())
                .flatMap(production -> Collections.nCopies(production.weight(), production).stream())
                .toList();
    }

    String declarations() {
        return String.join("\n", declarations);
    }

    Generated program() {
        basic.declareTypes();
        String main = number(new Scope(List.of(), DEPTH));
        return new Generated(declarations() + "\nmain = " + main + "\n", features, risks);
    }

    @Override
    public int choose(int bound) {
        return choices.applyAsInt(bound);
    }

    @Override
    public String fresh(String stem) {
        return stem + ++names;
    }

    @Override
    public void declare(String text) {
        declarations.add(text);
    }

    @Override
    public void note(Feature feature) {
        features.add(feature);
    }

    @Override
    public void risk(Code code) {
        risks.add(code);
    }

    @Override
    public String number(Scope scope) {
        return scope.depth() <= 0 ? leaf(scope) : "(" + any(tickets).write().apply(scope.deeper()) + ")";
    }

    @Override
    public String leaf(Scope scope) {
        return basic.leaf(scope);
    }

    @Override
    public String truth(Scope scope) {
        return basic.truth(scope);
    }

    @Override
    public String attempt(String body, Scope scope) {
        return basic.attempt(body, scope);
    }
}
