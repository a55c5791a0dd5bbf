package org.eoc.lang.elaboration;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Type;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.scoping.FileScopes;
import org.eoc.lang.scoping.PreludeSource;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.SyntaxFaults;

/** The parts that elaborate one file, and what they share. Other files call on it for this file's declarations. */
final class Elaborator {
    private final EocResource resource;
    private final ElaborationCache elaborations;
    private final FileScopes scopes;
    private final Prelude prelude;
    private final Reporter reporter;
    private final Rules rules = new Rules();
    private final TypeTable table = new TypeTable();
    private final References references = new References(this);
    private final Annotations annotations = new Annotations(this);
    private final EffectAnnotations effectAnnotations = new EffectAnnotations(this);
    private final TypeParameters typeParameters = new TypeParameters(this);
    private final MethodHeaders headers = new MethodHeaders(this);
    private final TypeDeclarations typeDeclarations = new TypeDeclarations(this);
    private final Lineages lineages = new Lineages(this);
    private final Abbreviations abbreviations = new Abbreviations(this);
    private final Violations violations = new Violations(this);
    private final CyclicEffects cyclicEffects = new CyclicEffects(this);
    private final Locals locals = new Locals(table);
    private final Expressions expressions = new Expressions(this);
    private final Mismatches mismatches = new Mismatches(this);
    private final EffectErrors effectErrors = new EffectErrors(this);
    private final Culprits culprits = new Culprits(this);
    private final Joins joins = new Joins(this);

    Elaborator(EocResource resource, ElaborationCache elaborations, FileScopes scopes, Prelude prelude) {
        this.resource = resource;
        this.elaborations = elaborations;
        this.scopes = scopes;
        this.prelude = prelude;
        this.reporter = new Reporter(new SyntaxFaults(resource, PreludeSource.isPrelude(resource)));
    }

    /** The elaborator of the file that holds the declaration. */
    Elaborator owning(Declaration declaration) {
        return declaration.eContainer() == resource.program()
                ? this
                : elaborations.elaboratorOf(EocResource.of(declaration));
    }

    Span span(EObject node) {
        return resource.ranges().of(node);
    }

    Span nameSpan(EObject node) {
        return resource.ranges().ofName(node);
    }

    void report(Code code, Span span, String message) {
        reporter.report(new Diagnostic(code, span, message));
    }

    void report(Code code, Span span, String message, List<Diagnostic.Related> related) {
        reporter.report(new Diagnostic(code, span, message, related));
    }

    boolean isSubtype(Type sub, Type sup) {
        return rules.subtyping().isSubtype(sub, sup);
    }

    EocResource resource() {
        return resource;
    }

    FileScopes scopes() {
        return scopes;
    }

    Prelude prelude() {
        return prelude;
    }

    Reporter reporter() {
        return reporter;
    }

    Rules rules() {
        return rules;
    }

    TypeTable table() {
        return table;
    }

    References references() {
        return references;
    }

    Annotations annotations() {
        return annotations;
    }

    EffectAnnotations effectAnnotations() {
        return effectAnnotations;
    }

    TypeParameters typeParameters() {
        return typeParameters;
    }

    MethodHeaders headers() {
        return headers;
    }

    TypeDeclarations typeDeclarations() {
        return typeDeclarations;
    }

    Lineages lineages() {
        return lineages;
    }

    Abbreviations abbreviations() {
        return abbreviations;
    }

    Violations violations() {
        return violations;
    }

    CyclicEffects cyclicEffects() {
        return cyclicEffects;
    }

    Locals locals() {
        return locals;
    }

    Expressions expressions() {
        return expressions;
    }

    Mismatches mismatches() {
        return mismatches;
    }

    EffectErrors effectErrors() {
        return effectErrors;
    }

    Culprits culprits() {
        return culprits;
    }

    Joins joins() {
        return joins;
    }
}
