package org.eoc.lang.ide.assist;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eoc.lang.elaboration.ElaborationCache;
import org.eoc.lang.elaboration.declarations.Annotations;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.Program;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.ide.text.Lines;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Enclosing;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.program.Loader;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Identifiers;

/**
 * The file with a placeholder name at the caret, parsed and elaborated. The node that holds the placeholder tells what
 * can be written there, and the table tells the types around it.
 *
 * @param startsConstruct whether the probe had to supply the keyword before the name too
 */
record Probe(EObject node, FileContext file, Annotations annotations, boolean startsConstruct) {
    static final String NAME = "eoc__probe";

    private static final Set<String> AT_THE_MARGIN = Set.of("def", "data", "effect", "extend", "test", "monad");

    /** What the name may be part of, likeliest first: the text before it and after it. */
    private static final List<Shape> SHAPES = List.of(
            new Shape("", ""),
            new Shape("", "()"),
            new Shape("", "() => Unit"),
            new Shape("", " => Unit"),
            new Shape("", ") => Unit"),
            new Shape("", ".m() => Unit"),
            new Shape("", "() = Unit"),
            new Shape("def ", "() = Unit"),
            new Shape("stop ", ".m() => Unit"),
            new Shape("case ", " => Unit"));

    private record Shape(String before, String after) {
        String filled() {
            return before + NAME + after;
        }
    }

    /** The word being completed runs from {@code start} to {@code end}. Empty if no shape parses there. */
    static Optional<Probe> of(Workspace workspace, Path file, String text, List<Lexeme> lexemes, int start, int end) {
        List<Integer> declarations = lexemes.stream()
                .filter(lexeme -> startsDeclaration(lexeme, text))
                .map(Lexeme::start)
                .toList();
        String head =
                text.substring(declarations.stream().filter(at -> at < start).reduce(0, Math::max), start);
        String tail = text.substring(
                end, declarations.stream().filter(at -> at >= end).findFirst().orElse(text.length()));
        return bestShape(workspace, head, tail).flatMap(shape -> {
            String probed = text.substring(0, start) + shape.filled() + text.substring(end);
            return holder(draft(workspace, file, probed), start + shape.before().length())
                    .flatMap(node -> at(workspace, node, !shape.before().isEmpty()));
        });
    }

    /** The same for a node of a checked file, in a copy that can be asked for more than the check has read. */
    static Optional<Probe> of(Analysis analysis, EObject node) {
        EocResource copy =
                draft(analysis.workspace(), analysis.path(), analysis.source().text());
        return at(analysis.workspace(), copy.getEObject(analysis.resource().getURIFragment(node)), false);
    }

    private static EocResource draft(Workspace workspace, Path file, String text) {
        return workspace.snapshot(Map.of(FilePaths.canonical(file), text)).draft(file);
    }

    private static Optional<Probe> at(Workspace workspace, EObject node, boolean startsConstruct) {
        ElaborationCache elaborations = workspace.service(ElaborationCache.class);
        return Optional.ofNullable(EcoreUtil2.getContainerOfType(node, Declaration.class))
                .map(declaration -> new Probe(
                        node,
                        elaborations.contextFor(declaration),
                        elaborations.annotationsOnDemand(EocResource.of(node)),
                        startsConstruct));
    }

    TypeTable table() {
        return file.table();
    }

    /** In a text that does not parse, only the layout tells a function from a method. */
    private static boolean startsDeclaration(Lexeme word, String text) {
        return word.category() == Lexeme.Category.KEYWORD
                && (Identifiers.DECLARATION_KEYWORDS.contains(word.text())
                        || AT_THE_MARGIN.contains(word.text()) && Lines.startOf(text, word.start()) == word.start());
    }

    /** Shapes are tried on the enclosing declaration alone, which is quick. */
    private static Optional<Shape> bestShape(Workspace workspace, String head, String tail) {
        Shape best = null;
        int fewest = Integer.MAX_VALUE;
        for (int i = 0; i < SHAPES.size() && fewest > 0; i++) {
            Shape shape = SHAPES.get(i);
            EocResource trial = workspace.service(Loader.class).parseText("<probe>", head + shape.filled() + tail);
            if (trial.parseErrorCount() < fewest
                    && holder(trial, head.length() + shape.before().length()).isPresent()) {
                best = shape;
                fewest = trial.parseErrorCount();
            }
        }
        return Optional.ofNullable(best);
    }

    private static Optional<EObject> holder(EocResource resource, int offset) {
        EObject node = Enclosing.nodes(resource, offset, offset + NAME.length()).get(0);
        boolean holds =
                !(node instanceof Program) && resource.ranges().ofName(node).start() == offset;
        return holds ? Optional.of(node) : Optional.empty();
    }
}
