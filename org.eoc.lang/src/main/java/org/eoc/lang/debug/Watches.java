package org.eoc.lang.debug;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Stopwatch;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Data;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.NamePattern;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Loader;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reduction.DynamicTypes;
import org.eoc.lang.reduction.Stepper;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.scoping.LocalScope;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Limits;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.Identifiers;
import org.eoc.lang.validation.CheckedFile;

/** Evaluates expressions in a frame. They must be pure, so that looking changes nothing. */
public final class Watches {
    private static final int MOST_STEPS = 1_000_000;
    private static final int MOST_SECONDS = 5;
    private static final int MOST_KEPT = 100;
    /** No parameter can be named {@code this}. */
    private static final String RECEIVER = "this_";

    private static final String MAIN = "main = ";
    private final CheckedProgram program;
    private final Supplier<Loader> loaders;
    private final Cache<List<String>, CheckedProgram> checked =
            CacheBuilder.newBuilder().maximumSize(MOST_KEPT).build();

    public Watches(CheckedProgram program, Supplier<Loader> loaders) {
        this.program = program;
        this.loaders = loaders;
    }

    /** Whether a breakpoint's condition holds. */
    public boolean holds(String condition, Enclosure frame) throws UsageException {
        Value value = evaluate(condition, frame).unfolded();
        List<NominalType> parents = new DynamicTypes(program.prelude()).parentsOf(value);
        if (Ancestors.instancesOf(program.prelude().declaration("Bool"), parents)
                .isEmpty()) {
            throw new UsageException("it is no `Bool`");
        }
        return !Ancestors.instancesOf(program.prelude().declaration("True"), parents)
                .isEmpty();
    }

    public Value evaluate(String expression, Enclosure frame) throws UsageException {
        try {
            return run(call(expression, frame));
        } catch (StackOverflowError | OutOfMemoryError | ArithmeticException full) {
            throw new UsageException("it needs more memory than there is");
        }
    }

    /** The expression becomes a function of the variables that it names, checked in the scope of the frame's file. */
    private synchronized Call call(String expression, Enclosure frame) throws UsageException {
        CheckedFile file = program.files().stream()
                .filter(part -> part.resource().source() == frame.span().file())
                .findFirst()
                .orElse(program.root());
        Set<String> words = Set.copyOf(
                Splitter.on(CharMatcher.forPredicate(Identifiers::isPart).negate())
                        .splitToList(Identifiers.canonical(expression)));
        Map<String, Value> used = Maps.filterKeys(frame.bindings(), words::contains);
        List<String> parameters = new ArrayList<>();
        for (Map.Entry<String, Value> variable : used.entrySet()) {
            parameters.add(nameOf(variable.getKey()) + ": "
                    + typeOf(variable.getKey(), variable.getValue(), file, frame.span()));
        }
        CheckedProgram watch = withReceiver(
                file, "fun(" + String.join(", ", parameters) + ") =>\n" + expression, used.containsKey(Variable.THIS));
        Optional<Diagnostic> error =
                watch.root().diagnostics().stream().filter(Diagnostic::isError).findFirst();
        if (error.isPresent()) {
            throw new UsageException(error.get().message());
        }
        if (watch.root().resource().program().eContents().size() > 1) {
            throw new UsageException("it must be one expression");
        }
        Definition function = watch.main("");
        Effect effect = new Rules()
                .simplification()
                .above(((ObjectType) function.type())
                        .methods()
                        .get(ObjectType.APPLY)
                        .type()
                        .effect());
        if (!effect.isPure()) {
            throw new UsageException("it must be pure, and has the effect " + Wording.code(effect));
        }
        return new Call(run(function.body()), ObjectType.APPLY, List.of(), List.copyOf(used.values()), function.span());
    }

    /** Each {@code this} that no object of the expression binds is the frame's. */
    private CheckedProgram withReceiver(CheckedFile file, String function, boolean hasReceiver) {
        CheckedProgram watch = check(file, function);
        return watch.root().diagnostics().stream()
                .filter(error -> hasReceiver
                        && error.code() == Code.UNRESOLVED_NAME
                        && error.span().text().equals(Variable.THIS))
                .findFirst()
                .map(error -> new StringBuilder(function)
                        .replace(
                                error.span().start() - MAIN.length(),
                                error.span().end() - MAIN.length(),
                                RECEIVER))
                .map(renamed -> withReceiver(file, renamed.toString(), true))
                .orElse(watch);
    }

    /** The declared type; or the value's own, where that mentions type parameters or cannot be written. */
    private String typeOf(String name, Value value, CheckedFile file, Span place) {
        Stream<Type> declared = file.resource().nodes().stream()
                .filter(node -> node instanceof Expr
                        && file.resource().ranges().of(node).encloses(place))
                .reduce((outer, inner) -> inner)
                .map(node -> LocalScope.visible(node).get(name))
                .filter(binder -> binder instanceof Binder || binder instanceof NamePattern)
                .flatMap(file.table()::type)
                .filter(type -> type.freeVariables().isEmpty())
                .stream();
        List<NominalType> parents = new DynamicTypes(program.prelude()).parentsOf(value.unfolded());
        // A case may be one that the library keeps to itself, and then an ancestor serves.
        Stream<Type> dynamic = Stream.concat(
                value.unfolded() instanceof ObjectValue object
                                && parents.stream()
                                        .allMatch(type ->
                                                type.declaration().data().isEmpty())
                                && Data.construction(object).isEmpty()
                        ? Stream.of(object.type())
                        : Stream.empty(),
                Ancestors.of(parents).stream().map(NominalType::asType));
        return Stream.concat(declared, dynamic)
                .filter(type -> check(file, "fun(it: " + type + ") => 0").root().mains().stream()
                        .anyMatch(main -> main.type() instanceof ObjectType function
                                && function.asLiteralFunction()
                                        .or(function::asFunction)
                                        .map(MethodType::parameters)
                                        .equals(Optional.of(List.of(type)))))
                .map(Type::toString)
                .findFirst()
                .orElse("Object");
    }

    private CheckedProgram check(CheckedFile file, String expression) {
        return checked.asMap()
                .computeIfAbsent(List.of(file.resource().source().name(), expression), key -> loaders.get()
                        .extend(new CheckedProgram(List.of(file)), "<watch>", MAIN + expression));
    }

    private Value run(Computation term) throws UsageException {
        Stepper stepper = new Stepper(program.prelude());
        Configuration now = Stepper.start(term);
        Stopwatch clock = Stopwatch.createStarted();
        for (int steps = 0; now instanceof Configuration.Running running && steps < MOST_STEPS; steps++) {
            Cancellation.check();
            // A few steps on huge numbers can take longer than all that are allowed.
            if (clock.elapsed().toSeconds() >= MOST_SECONDS) {
                throw new UsageException("it has no value after " + MOST_SECONDS + " seconds");
            }
            Stepper.Transition next = stepper.step(running);
            now = (next instanceof Stepper.Unhandled call ? call.wrong() : (Stepper.Reduced) next).next();
        }
        if (now instanceof Configuration.Result result) {
            return result.value();
        }
        throw new UsageException(
                now instanceof Configuration.Running
                        ? "it has no value after " + Limits.grouped(MOST_STEPS) + " steps"
                        : "it went wrong");
    }

    private static String nameOf(String variable) {
        return variable.equals(Variable.THIS) ? RECEIVER : variable;
    }
}
