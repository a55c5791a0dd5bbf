package org.eoc.lang.syntax;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.Import;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.MethodKind;
import org.eoc.lang.eoc.ObjectTypeExpr;
import org.eoc.lang.eoc.ParenTypeExpr;
import org.eoc.lang.eoc.Program;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.source.Span;

/**
 * A file's syntax errors, those that the grammar lets through too, and the declarations that they spoil. A spoilt
 * declaration gets its first syntax error and no other diagnostic.
 */
public final class SyntaxFaults {
    private final EocResource resource;
    /** Only in the prelude may a type's {@code def} lack a body. */
    private final boolean hasPrimitives;

    private final NavigableMap<Integer, EObject> topLevel = new TreeMap<>();
    private final Map<EObject, Diagnostic> spoilt = new LinkedHashMap<>();
    private final NavigableMap<Integer, Integer> spoiltMethods = new TreeMap<>();

    private SyntaxFaults(EocResource resource) {
        this.resource = resource;
        this.hasPrimitives = resource.getURI().equals(EocResource.uriOfLabel(SourceFile.PRELUDE));
        Program program = resource.program();
        topLevel.put(-1, program);
        program.eContents()
                .forEach(node -> topLevel.put(resource.ranges().of(node).start(), node));
        spoilByParseErrors();
        boolean parsed = false;
        for (EObject node : resource.nodes()) {
            if (node.eContainer() == program) {
                parsed = !spoilt.containsKey(node);
            }
            if (parsed) {
                checkShape(node);
            }
        }
    }

    public static SyntaxFaults of(EocResource resource) {
        return resource.derived(SyntaxFaults.class, SyntaxFaults::new);
    }

    public static boolean spoil(EObject declaration) {
        return of(EocResource.of(declaration)).spoilt.containsKey(declaration);
    }

    /** A stray keyword cuts a declaration in two. What then goes wrong within the same brackets is the same mistake. */
    private void spoilByParseErrors() {
        RangeSet<Integer> bracketed = ((ParsedText) resource.getParseResult()).bracketed();
        Diagnostic last = null;
        for (SyntaxError error : resource.parseErrors()) {
            Map.Entry<Integer, EObject> declaration = topLevel.floorEntry(error.start());
            // A declaration that leads its line is meant as one, whatever brackets happen to match around it.
            boolean follows = last != null
                    && resource.source().columnOf(Math.max(0, declaration.getKey())) > 1
                    && bracketed.encloses(Range.closed(last.span().start(), error.start()));
            Diagnostic cause = follows ? last : error.in(resource.source());
            last = spoilt.computeIfAbsent(declaration.getValue(), key -> cause);
        }
    }

    /** By the declaration or method that it spoils. One error may spoil several. */
    public Map<EObject, Diagnostic> errors() {
        return Collections.unmodifiableMap(spoilt);
    }

    public boolean spoils(Span span) {
        Map.Entry<Integer, Integer> method = spoiltMethods.floorEntry(span.start());
        return method != null && span.start() < method.getValue()
                || spoilt.containsKey(topLevel.floorEntry(span.start()).getValue());
    }

    private void checkShape(EObject node) {
        switch (node.eClass().getClassifierID()) {
            case EocPackage.METHOD -> checkBody((Method) node);
            case EocPackage.PAREN_TYPE_EXPR -> checkArrow((ParenTypeExpr) node);
            case EocPackage.IMPORT -> checkPlace((Import) node);
            default -> { // The grammar is exact for the rest.
            }
        }
    }

    private void checkArrow(ParenTypeExpr parens) {
        if (parens.getResult() == null && parens.getTypes().size() != 1) {
            report(
                    parens,
                    resource.ranges().of(parens),
                    "these parameters need an arrow and a result, as in `(A, B) -> C`");
        }
    }

    private void checkPlace(Import node) {
        Span span = resource.ranges().of(node);
        if (topLevel.lowerEntry(span.start()).getValue() instanceof Declaration) {
            report(node, span, "an `import` comes before all declarations; move it to the top of the file");
        }
    }

    private void checkBody(Method method) {
        boolean inObjectType = method.eContainer() instanceof ObjectTypeExpr;
        boolean needsBody = method.getKind() == MethodKind.DEF && !inObjectType;
        Span name = resource.ranges().ofName(method);
        if (needsBody && method.getBody() == null && !hasPrimitives) {
            String otherwise = method.eContainer() instanceof TypeDecl ? ", or make it `abs`" : "";
            report(method, name, "`def " + method.getName() + "` has no body; add `= …`" + otherwise);
        } else if (!needsBody && method.getBody() != null) {
            report(
                    method,
                    name,
                    inObjectType
                            ? "a method of an object type has no body; remove `= …`"
                            : "`" + method.getKind().getLiteral() + " " + method.getName()
                                    + "` cannot have a body; remove it, or write `def`");
        }
    }

    /** The parse is sound here, so the other methods of a type are still worth checking. */
    private void report(EObject node, Span span, String message) {
        EObject unit = node;
        while (!(unit.eContainer() instanceof Program)
                && !(unit instanceof Method && unit.eContainer() instanceof TypeDecl)) {
            unit = unit.eContainer();
        }
        spoilt.putIfAbsent(unit, new Diagnostic(Code.SYNTAX, span, message));
        if (unit instanceof Method) {
            Span method = resource.ranges().of(unit);
            spoiltMethods.put(method.start(), method.end());
        }
    }
}
