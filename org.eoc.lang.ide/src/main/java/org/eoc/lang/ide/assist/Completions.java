package org.eoc.lang.ide.assist;

import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.ide.text.Lines;
import org.eoc.lang.ide.workspace.Enclosing;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.syntax.Identifiers;

/** Proposes what can be written at the caret. The proposals replace the text from {@code start} to the caret. */
public record Completions(int start, List<Proposal> proposals) {
    public static Completions at(Workspace workspace, Path file, int offset, CancelIndicator cancel) {
        String text = workspace.textOf(file).orElse("");
        int caret = Math.min(offset, text.length());
        List<Lexeme> lexemes = Lexeme.scan(text);
        if (workspace.isPrelude(file) || lexemes.stream().anyMatch(lexeme -> lexeme.swallows(caret))) {
            return new Completions(caret, List.of());
        }
        Optional<Lexeme> word = lexemes.stream()
                .filter(lexeme -> lexeme.start() < caret && caret <= lexeme.end() && Identifiers.isWord(lexeme.text()))
                .findFirst();
        int start = word.map(Lexeme::start).orElse(caret);
        int end = word.map(Lexeme::end).orElse(caret);
        boolean hasArguments = text.startsWith("(", end) || text.startsWith("[", end);
        List<Proposal> all =
                Cancellation.when(cancel::isCanceled, () -> Probe.of(workspace, file, text, lexemes, start, end)
                        .map(probe -> Stream.concat(
                                        followsExpression(probe, text, lexemes, start)
                                                ? Templates.afterExpression().stream()
                                                : Stream.empty(),
                                        new Proposals(workspace, probe, hasArguments).all().stream())
                                .toList())
                        .orElseGet(Templates::afterExpression));
        String prefix = Identifiers.canonical(text.substring(start, caret));
        return new Completions(
                start,
                all.stream()
                        .filter(proposal ->
                                proposal.matches(prefix) && !proposal.label().contains(Probe.NAME))
                        .sorted(Comparator.comparingInt(Proposal::rank))
                        .toList());
    }

    /** A declaration, a method or a case could start there too, but seldom does on the same line. */
    private static boolean followsExpression(Probe probe, String text, List<Lexeme> lexemes, int start) {
        return probe.startsConstruct()
                && Streams.findLast(lexemes.stream().filter(lexeme -> lexeme.end() <= start && !lexeme.isComment()))
                        .filter(last -> last.endsOperand() && last.end() > Lines.startOf(text, start))
                        .flatMap(last -> Enclosing.first(
                                Enclosing.nodes(probe.file().resource(), last.start(), last.end()), Expr.class))
                        .isPresent();
    }
}
