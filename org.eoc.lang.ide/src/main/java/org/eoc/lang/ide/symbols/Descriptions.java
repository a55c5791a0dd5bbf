package org.eoc.lang.ide.symbols;

import com.google.common.base.Strings;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.AliasDecl;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.MainDecl;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.eoc.TypeParam;
import org.eoc.lang.ide.text.Parts;
import org.eoc.lang.ide.workspace.Enclosing;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Nodes;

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
        String name = Strings.nullToEmpty(Nodes.nameOf(node));
        if (node instanceof Method method) {
            String owner = method.eContainer() instanceof TypeDecl type ? type.getName() + "." : "";
            return method.getKind().getLiteral() + " " + owner + name + detail(node);
        }
        String keyword = node instanceof Declaration || Parts.isFunction(node)
                ? EocResource.of(node).ranges().firstToken(node).text()
                : "";
        return (keyword + " " + name).strip() + detail(node);
    }

    /** What follows the name in {@link #signature}. */
    public String detail(EObject node) {
        if (Parts.isFunction(node)) {
            return table.signature(node).map(this::header).orElse("");
        }
        Optional<TypeTable.Typing> typing = table.typing(node);
        if (typing.isEmpty()) {
            return node instanceof Binder && node.eContainer() instanceof Method method
                    ? table.owner(method.eContainer()).map(self -> ": " + self).orElse("")
                    : "";
        }
        Type type = typing.get().type();
        if (node instanceof TypeDecl) {
            TypeDeclaration declaration = type.parents().get(0).declaration();
            return TypePrinter.PLAIN.typeParameters(declaration.typeParameters())
                    + (declaration.parents().isEmpty()
                            ? ""
                            : " <: " + TypePrinter.PLAIN.parents(declaration.parents()));
        }
        if (node instanceof AliasDecl alias) {
            List<TypeVariable> parameters = alias.getTypeParams().stream()
                    .flatMap(parameter -> table.type(parameter).stream())
                    .map(TypeVariable.class::cast)
                    .toList();
            return TypePrinter.PLAIN.typeParameters(parameters) + " = " + type;
        }
        if (node instanceof TypeParam) {
            return " <: " + ((TypeVariable) type).bound();
        }
        return ": "
                + (node instanceof MainDecl
                        ? TypePrinter.print(type, typing.get().effect())
                        : type);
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
        return node instanceof Declaration || node instanceof Method;
    }

    /** The text of the doc comment before the node; empty if there is none. */
    public static String documentation(EObject node) {
        String comment = "";
        for (ILeafNode leaf : NodeModelUtils.getNode(node).getLeafNodes()) {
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
