package org.eoc.lang.ide.refactor;

import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.LocalFunction;
import org.eoc.lang.eoc.NamePattern;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.TypeParam;
import org.eoc.lang.ide.assist.SourceWriter;
import org.eoc.lang.ide.assist.Splices;
import org.eoc.lang.ide.symbols.Descriptions;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.FileEdits;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.ide.text.Lines;
import org.eoc.lang.ide.text.Refused;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Snapshot;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.scoping.FileScopes;
import org.eoc.lang.scoping.LocalScope;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.Identifiers;
import org.eoc.lang.syntax.Nodes;

/**
 * Moves an expression into a function, with its type and effect written out. The call stays in its place, and so do
 * the order of effects and the handlers around them.
 */
public final class ExtractFunction {
    private final Trial trial;
    private final Selection selection;
    private final TypeTable table;
    private final SourceWriter writer;
    private final Map<Named, Type> parameters = new LinkedHashMap<>();
    private final List<Nominal> free;

    public ExtractFunction(Analysis analysis, int start, int end) {
        this.trial = new Trial(analysis);
        this.selection = Selection.of(analysis, start, end);
        this.table = analysis.table();
        this.writer = selection.writerAt(selection.node());
        this.free = Selection.freeIn(selection.node());
        free.stream().filter(this::isLocal).forEach(use -> parameters.computeIfAbsent(use.getTarget(), this::typeOf));
    }

    private boolean isLocal(Nominal use) {
        Named target = use.getTarget();
        return Variable.THIS.equals(Nodes.nameUsedBy(use))
                || Nodes.isValue(target)
                        && !(target instanceof Declaration)
                        && table.target(target).isEmpty();
    }

    private Type typeOf(Named variable) {
        if (variable instanceof LocalFunction) {
            return ObjectType.function(table.signature(variable).orElseThrow().type());
        }
        return (variable instanceof Binder || variable instanceof NamePattern
                        ? table.type(variable)
                        : Optional.<Type>empty())
                .or(() -> new Descriptions(table).selfOf(variable instanceof Binder ? variable.eContainer() : variable))
                .orElseThrow(() ->
                        new Refused("The type of " + Wording.code(LocalScope.nameOf(variable)) + " is not known."));
    }

    public String suggestedName() {
        return Stream.iterate(selection.unused("extracted"), name -> selection.unused(name + "_"))
                .filter(name -> importerWith(name).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** A new function could clash there, or hide one of the prelude. */
    private Optional<Path> importerWith(String name) {
        Workspace workspace = selection.analysis().workspace();
        Path own = selection.analysis().path();
        Snapshot files = workspace.snapshot();
        return workspace.filesMentioning(List.of(name)).stream()
                .filter(file -> !file.equals(own)
                        && files.withImports(file).contains(own)
                        && Lexeme.scan(files.textOf(file)).stream().anyMatch(word -> Identifiers.canonical(word.text())
                                .equals(name)))
                .findFirst();
    }

    public List<FileEdits> named(String written) {
        Analysis analysis = selection.analysis();
        String name = Selection.checkName(written, analysis.resource().program());
        if (analysis.workspace()
                .service(FileScopes.class)
                .visible(selection.node())
                .containsKey(name)) {
            throw new Refused(Wording.code(name) + " is declared already.");
        }
        importerWith(name).ifPresent(file -> {
            throw new Refused(
                    Wording.code(name) + " is in use in " + file.getFileName() + ", which imports this file.");
        });
        Effect effect = new Order(table).effectOf(selection.node());
        List<TypeVariable> variables = typeParameters(effect);
        String header = name
                + written(writer.typeParameters(variables), variables)
                + parameters.entrySet().stream()
                        .map(entry -> nameOf(entry.getKey()) + ": "
                                + written(writer.type(entry.getValue()), entry.getValue()))
                        .collect(Collectors.joining(", ", "(", ")"));
        String result = written(writer.type(selection.type()), selection.type());
        // A `!` belongs to the nearest arrow.
        String outcome = effect.isPure()
                ? result
                : (result.contains("->") ? "(" + result + ")" : result) + " ! "
                        + written(writer.effect(effect), effect);
        String arguments =
                parameters.keySet().stream().map(LocalScope::nameOf).collect(Collectors.joining(", ", "(", ")"));
        String typeArguments = variables.stream()
                .map(variable -> (variable.isEffect() ? "! " : "") + variable.name())
                .collect(Collectors.joining(", ", "[", "]"));
        return trial.firstOf(
                (variables.isEmpty() ? Stream.of("") : Stream.of("", typeArguments))
                        .map(given -> edits(name + given + arguments, "def " + header + ": " + outcome + " ="))
                        .toList(),
                node -> 1,
                name);
    }

    private static String written(Optional<String> text, Object subject) {
        return text.orElseThrow(() -> new Refused(
                Wording.code(subject) + " cannot be written here: a name in it is hidden, or not imported."));
    }

    private String nameOf(Named variable) {
        return Variable.THIS.equals(LocalScope.nameOf(variable))
                ? selection.unused("self")
                : LocalScope.nameOf(variable);
    }

    /** Those that the code or its types mention, and those of their bounds, in the order of the source. */
    private List<TypeVariable> typeParameters(Effect effect) {
        Set<TypeVariable> mentioned = new HashSet<>(effect.freeVariables());
        Streams.concat(
                        Stream.of(selection.type()),
                        parameters.values().stream(),
                        free.stream()
                                .map(Nominal::getTarget)
                                .filter(TypeParam.class::isInstance)
                                .flatMap(parameter -> table.type(parameter).stream()))
                .forEach(type -> mentioned.addAll(type.freeVariables()));
        Set<TypeVariable> needed = Sets.newHashSet(
                Traverser.<TypeVariable>forGraph(variable -> variable.bound().freeVariables())
                        .breadthFirst(mentioned));
        return LocalScope.visible(selection.node()).values().stream()
                .filter(TypeParam.class::isInstance)
                .sorted(Comparator.comparing(selection.analysis()::span, Span.IN_SOURCE_ORDER))
                .flatMap(parameter -> table.type(parameter).stream())
                .map(TypeVariable.class::cast)
                .filter(needed::contains)
                .toList();
    }

    private List<Edit> edits(String call, String header) {
        Analysis analysis = selection.analysis();
        String text = analysis.source().text();
        String delimiter = Lines.delimiterOf(text);
        Span code = analysis.span(selection.node());
        String body = Edit.apply(
                code.text(),
                free.stream()
                        .filter(use -> Variable.THIS.equals(Nodes.nameUsedBy(use)))
                        .map(use -> new Edit(
                                analysis.nameSpan(use).start() - code.start(),
                                analysis.nameSpan(use).end() - code.start(),
                                nameOf(use.getTarget())))
                        .toList());
        String indented = body.replace(delimiter + Lines.indentAt(text, code.start()), delimiter + Lines.INDENT);
        Splices splices = new Splices(analysis);
        Span span = selection.replaced();
        int end = analysis.span(EcoreUtil2.getContainerOfType(selection.node(), Declaration.class))
                .end();
        // A doc comment is about the next declaration.
        int after = text.substring(end, splices.afterTrailingComments(end)).contains("/**")
                ? end
                : splices.afterTrailingComments(end);
        boolean isApart = splices.restOfLine(after).isBlank()
                && splices.restOfLine(Lines.nextOf(text, after)).isBlank();
        return List.of(
                splices.apart(span.start(), span.end(), call),
                Edit.insert(
                        after,
                        delimiter
                                + delimiter
                                + header
                                + delimiter
                                + Lines.INDENT
                                + indented
                                + (isApart ? "" : delimiter)));
    }
}
