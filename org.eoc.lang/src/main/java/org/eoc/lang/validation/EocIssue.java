package org.eoc.lang.validation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.Issue;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Spelling;

/** Xtext's issue, which keeps its element and feature, and as a {@link Diagnostic} the other places that explain it. */
public final class EocIssue extends Issue.IssueImpl {
    private final Place place;
    private final Diagnostic diagnostic;

    public EocIssue(Code code, Place place, String message) {
        this(code, place, message, List.of());
    }

    EocIssue(Code code, Place place, String message, List<Diagnostic.Related> related) {
        Span span = place.span();
        SourceFile source = span.file();
        this.place = place;
        this.diagnostic = new Diagnostic(code, span, message, related);
        setCode(code.id());
        setSeverity(code.isError() ? Severity.ERROR : Severity.WARNING);
        setSyntaxError(code == Code.SYNTAX);
        setType(CheckType.FAST);
        setMessage(message);
        setData(new String[0]);
        setOffset(span.start());
        setLength(span.length());
        setLineNumber(source.lineOf(span.start()));
        setColumn(span.start() - source.lineStart(getLineNumber()) + 1);
        setLineNumberEnd(source.lineOf(span.end()));
        setColumnEnd(span.end() - source.lineStart(getLineNumberEnd()) + 1);
    }

    /** For a name that is not known: the data are the names that may have been meant, nearest first. */
    static EocIssue misspelt(Code code, Place place, String message, List<String> meant) {
        return new EocIssue(code, place, message + Spelling.hint(meant)).withData(meant);
    }

    /** What a quick fix needs beside the element. */
    public EocIssue withData(List<String> data) {
        setData(data.toArray(String[]::new));
        return this;
    }

    EocIssue withNote(Diagnostic.Related note) {
        List<Diagnostic.Related> all =
                Stream.concat(diagnostic.related().stream(), Stream.of(note)).toList();
        return new EocIssue(diagnostic.code(), place, getMessage(), all).withData(List.of(getData()));
    }

    public EObject element() {
        return place.element();
    }

    /** Empty if the issue is about the whole element. */
    public Optional<EStructuralFeature> feature() {
        return place.feature();
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }

    /** It is as long as the element is deep, so it is made only when asked for. */
    @Override
    public URI getUriToProblem() {
        return EcoreUtil.getURI(element());
    }
}
