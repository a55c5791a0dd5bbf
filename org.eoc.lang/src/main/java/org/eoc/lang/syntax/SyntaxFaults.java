package org.eoc.lang.syntax;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.eoc.DataDecl;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.ExtendDecl;
import org.eoc.lang.eoc.FunctionDecl;
import org.eoc.lang.eoc.Import;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.MethodKind;
import org.eoc.lang.eoc.ObjectTypeExpr;
import org.eoc.lang.eoc.ParenTypeExpr;
import org.eoc.lang.eoc.Program;
import org.eoc.lang.eoc.TupleBinder;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.eoc.TypeParam;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Diagnostic;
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
        this.hasPrimitives = resource.source().isPrelude();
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

    /** Whether an error may have cost the function a part of its header. */
    public static boolean spoilsHeader(FunctionDecl function) {
        EocResource file = EocResource.of(function);
        Diagnostic error = of(file).spoilt.get(function);
        return error != null
                && (function.getBody() == null
                        || error.span().start()
                                < file.ranges().of(function.getBody()).start());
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

    /** Whether the name stands in text that could not be read, which may have been meant to declare it. */
    public boolean mayHaveCost(String name) {
        return ((ParsedText) resource.getParseResult()).skipped().contains(name);
    }

    public boolean spoils(Span span) {
        Map.Entry<Integer, Integer> method = spoiltMethods.floorEntry(span.start());
        return method != null && span.start() < method.getValue()
                || spoilt.containsKey(topLevel.floorEntry(span.start()).getValue());
    }

    private void checkShape(EObject node) {
        switch (node.eClass().getClassifierID()) {
            case EocPackage.METHOD -> checkBody((Method) node);
            case EocPackage.PAREN_TYPE_EXPR ->
                checkTuple(
                        node,
                        ((ParenTypeExpr) node).getResult() == null ? ((ParenTypeExpr) node).getTypes() : List.of());
            case EocPackage.TUPLE_EXPR, EocPackage.TUPLE_PATTERN -> checkTuple(node, node.eContents());
            case EocPackage.TUPLE_BINDER -> checkTuple(node, ((TupleBinder) node).getParts());
            case EocPackage.DATA_DECL -> checkCases((DataDecl) node);
            case EocPackage.TYPE_PARAM -> checkBound((TypeParam) node);

            case EocPackage.IMPORT -> checkPlace((Import) node);
            default -> { // The grammar is exact for the rest.
            }
        }
    }

    private void checkTuple(EObject tuple, List<? extends EObject> parts) {
        if (parts.size() > 3) {
            report(
                    tuple,
                    resource.ranges().of(tuple),
                    "a tuple has at most three parts; for more, declare a `data` type with a field for each");
        }
    }

    private void checkCases(DataDecl data) {
        if (!data.getFields().isEmpty() && !data.getCases().isEmpty()) {
            report(
                    data,
                    resource.ranges().ofName(data.getCases().get(0)),
                    "`" + data.getName()
                            + "` has fields of its own, so it is its one case; give the fields to each `case` instead");
        }
    }

    private void checkBound(TypeParam parameter) {
        if (parameter.isEffect() && parameter.getBound() != null) {
            report(
                    parameter,
                    resource.ranges().of(parameter.getBound()),
                    "an effect parameter has no bound; write what is always allowed beside it, as in `! Console | "
                            + parameter.getName() + "`");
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
        if (method.eContainer() instanceof ExtendDecl && method.getKind() != MethodKind.DEF) {
            report(method, name, "an extension has only `def` methods, each with a body");
        } else if (needsBody && method.getBody() == null && !hasPrimitives) {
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
