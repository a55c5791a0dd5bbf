package org.eoc.lang.ide.symbols;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.StringLiterals;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.AliasDecl;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.CaseDecl;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.EffectDecl;
import org.eoc.lang.eoc.ExtendDecl;
import org.eoc.lang.eoc.LocalFunction;
import org.eoc.lang.eoc.MainDecl;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.MonadDecl;
import org.eoc.lang.eoc.RunClause;
import org.eoc.lang.eoc.TestDecl;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.eoc.TypeParam;
import org.eoc.lang.ide.text.Parts;
import org.eoc.lang.ide.workspace.Enclosing;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.syntax.Ranges;

/** Words declarations for hovers, outlines and proposals. */
public final class Descriptions {
    private static final Pattern DOC_MARGIN = Pattern.compile("(?m)^[ \\t]*\\*?[ \\t]?");

    private final TypeTable table;
    private final Rules rules = new Rules();

    /** The table is that of the file whose nodes are described. */
    public Descriptions(TypeTable table) {
        this.table = table;
    }

    /** The declaration as source, without any body. */
    public String signature(EObject node) {
        if (node.eContainer() instanceof ExtendDecl block && node instanceof Method) {
            return title(block) + " { " + title(node) + detail(node) + " }";
        }
        return title(node) + detail(node);
    }

    /** The keyword and the name, or what a test or an extension has for a name. It needs no types. */
    public static String title(EObject node) {
        Ranges ranges = EocResource.of(node).ranges();
        String name = Strings.nullToEmpty(Nodes.nameOf(node));
        if (node instanceof Method method) {
            String owner = method.eContainer() instanceof TypeDecl type ? type.getName() + "." : "";
            return method.getKind().getLiteral() + " " + owner + name;
        }
        if (node instanceof RunClause run) {
            return run.getMethod() == null ? "run" : "run " + textOf(run.getReceiver()) + "." + run.getMethod();
        }
        if (node instanceof TestDecl test) {
            return "test " + StringLiterals.quote(Strings.nullToEmpty(test.getTitle()));
        }
        if (node instanceof ExtendDecl block) {
            return block.getReceiver() == null
                    ? "extend"
                    : CharMatcher.whitespace()
                            .collapseFrom(
                                    ranges.firstToken(block)
                                            .through(ranges.of(block.getReceiver()))
                                            .text(),
                                    ' ');
        }
        boolean hasKeyword = isDocumented(node)
                || Parts.isFunction(node)
                || node instanceof TypeParam parameter && (parameter.isEffect() || parameter.isComparable());
        return ((hasKeyword ? ranges.firstToken(node).text() : "") + " " + name).strip();
    }

    private static String textOf(EObject node) {
        return CharMatcher.whitespace()
                .collapseFrom(EocResource.of(node).ranges().of(node).text(), ' ');
    }

    /** The type of {@code this} in a method, or in the {@code run}s of a monad. */
    public Optional<Type> selfOf(EObject binder) {
        EObject owner = binder instanceof MonadDecl ? binder : binder.eContainer();
        return owner instanceof ExtendDecl block
                ? table.type(block.getReceiver())
                : table.owner(owner).map(Type.class::cast);
    }

    /** What follows the name in {@link #signature}. */
    public String detail(EObject node) {
        if (Parts.isFunction(node)) {
            return table.signature(node).map(this::header).orElse("");
        }
        if (node instanceof MonadDecl monad) {
            return typeParameters(monad.getElementParams())
                    + (monad.getElement() == null ? "" : " = " + textOf(monad.getElement()));
        }
        if (node instanceof RunClause run) {
            return typeParameters(run.getTypeParams())
                    + run.getParams().stream().map(this::signature).collect(Collectors.joining(", ", "(", ")"))
                    + table.expected(run.getBody())
                            .map(element -> ": " + element)
                            .orElse("");
        }
        Optional<TypeTable.Typing> typing = table.typing(node);
        if (typing.isEmpty()) {
            return node instanceof Binder && node.eContainer() instanceof Method method
                    ? selfOf(method).map(self -> ": " + self).orElse("")
                    : "";
        }
        Type type = typing.get().type();
        if (node instanceof CaseDecl) {
            return fields(node);
        }
        if (node instanceof TypeDecl) {
            List<NominalType> parents = type.parents().get(0).declaration().parents();
            return typeParameters(Nodes.typeParamsOf(node))
                    + fields(node)
                    + (parents.isEmpty() ? "" : " <: " + TypePrinter.PLAIN.parents(parents));
        }
        if (node instanceof AliasDecl || node instanceof EffectDecl) {
            return typeParameters(Nodes.typeParamsOf(node)) + " = "
                    + (node instanceof AliasDecl ? type : typing.get().effect());
        }
        if (node instanceof TypeParam parameter) {
            Type bound = ((TypeVariable) type).bound();
            return parameter.isEffect() || parameter.isComparable() && ObjectType.OBJECT.equals(bound)
                    ? ""
                    : " <: " + bound;
        }
        return ": "
                + (node instanceof MainDecl || node instanceof TestDecl
                        ? TypePrinter.print(type, typing.get().effect())
                        : type);
    }

    private String typeParameters(List<TypeParam> parameters) {
        return TypePrinter.PLAIN.typeParameters(parameters.stream()
                .flatMap(parameter -> table.type(parameter).stream())
                .map(TypeVariable.class::cast)
                .toList());
    }

    private String fields(EObject node) {
        return Nodes.fieldsOf(node).isEmpty()
                ? ""
                : Nodes.fieldsOf(node).stream().map(this::signature).collect(Collectors.joining(", ", "(", ")"));
    }

    /** {@code [X](a: A): T ! E}. */
    public String header(MethodSignature method) {
        MethodType type = method.type()
                .withOutcome(
                        method.type().result(),
                        rules.simplification().above(method.type().effect()));
        String whole = TypePrinter.printMethod("", new MethodSignature(method.kind(), type));
        return whole.substring(method.kind().keyword().length() + 1);
    }

    /** Whether a doc comment before the node is about it. */
    public static boolean isDocumented(EObject node) {
        return node instanceof Declaration
                || node instanceof Method
                || node instanceof RunClause
                || node instanceof CaseDecl
                || node instanceof LocalFunction;
    }

    /** The text of the doc comment before the node; empty if there is none. */
    public static String documentation(EObject node) {
        // The comment of a local function stands before its `do`.
        EObject commented = node instanceof LocalFunction ? node.eContainer() : node;
        String comment = "";
        for (ILeafNode leaf : NodeModelUtils.getNode(commented).getLeafNodes()) {
            if (!leaf.isHidden()) {
                break;
            }
            comment = leaf.getText().startsWith("/**") && leaf.getLength() > "/**/".length() ? leaf.getText() : comment;
        }
        return comment.isEmpty()
                ? ""
                : DOC_MARGIN
                        .matcher(comment.substring("/**".length(), comment.length() - "*/".length()))
                        .replaceAll("")
                        .strip();
    }

    /** The doc comment of the declaration whose name is at the span, in the file. */
    public static String documentation(EocResource file, Span name) {
        EObject node = Enclosing.nodes(file, name.start(), name.end()).get(0);
        return isDocumented(node) ? documentation(node) : "";
    }
}
