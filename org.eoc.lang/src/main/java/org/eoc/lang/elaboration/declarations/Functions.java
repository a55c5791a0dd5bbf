package org.eoc.lang.elaboration.declarations;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.Lineage;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.eoc.ExtendDecl;
import org.eoc.lang.eoc.FunctionDecl;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.syntax.WrittenMethod;

/** The functions at the top of one file, and the methods of its extensions. Each is a type with an {@code apply}. */
public final class Functions {
    private final FileContext file;
    private final Annotations annotations;
    private final Declarations.Bodies bodies;

    /** Importers read these from their own threads. */
    private final Map<FunctionDecl, MethodDeclaration> functions = new ConcurrentHashMap<>();

    private final Map<Method, Extension> extensions = new ConcurrentHashMap<>();

    Functions(FileContext file, Annotations annotations, Declarations.Bodies bodies) {
        this.file = file;
        this.annotations = annotations;
        this.bodies = bodies;
    }

    MethodDeclaration of(FunctionDecl node) {
        return functions.computeIfAbsent(node, key -> declare(node, header(node)));
    }

    Extension extension(Method node) {
        if (!extensions.containsKey(node)) {
            ExtendDecl block = (ExtendDecl) node.eContainer();
            List<TypeVariable> parameters = annotations.typeParameters().of(block.getTypeParams());
            Type receiver = receiverOf(block);
            Supplier<MethodType> written = header(node);
            Supplier<MethodType> whole =
                    Suppliers.memoize(() -> written.get().after(parameters, Variable.THIS, receiver));
            extensions.put(node, new Extension(node, parameters, receiver, written, declare(node, whole)));
        }
        return extensions.get(node);
    }

    private Type receiverOf(ExtendDecl block) {
        return block.getReceiver() == null
                ? InvalidType.INSTANCE
                : file.table().type(block.getReceiver()).orElseGet(() -> annotations.named(block.getReceiver()));
    }

    /** Reads all of the function. */
    public TypeDeclaration complete(FunctionDecl node) {
        return completed(of(node));
    }

    /** Reads all of the extension. */
    public List<TypeDeclaration> complete(ExtendDecl node) {
        receiverOf(node);
        return Nodes.byName(node.getMethods()).values().stream()
                .map(method -> completed(extension(method).function()))
                .toList();
    }

    private static TypeDeclaration completed(MethodDeclaration apply) {
        apply.type();
        apply.definition();
        return apply.owner();
    }

    private Supplier<MethodType> header(Named node) {
        WrittenMethod written = WrittenMethod.of(node);
        Supplier<MethodType> unknown =
                () -> MethodHeaders.unknown(annotations.typeParameters().of(written.typeParams()), written.params());
        return new OnDemand<>(
                file,
                node,
                Code.CYCLIC_DEFINITION,
                () -> annotations
                        .headers()
                        .declared(written, Lineage.NONE, ObjectType.OBJECT)
                        .type(),
                unknown);
    }

    private MethodDeclaration declare(Named node, Supplier<MethodType> type) {
        WrittenMethod written = WrittenMethod.of(node);
        Span name = file.nameSpan(node);
        return TypeDeclaration.madeUp(
                        Objects.requireNonNullElse(Nodes.nameOf(node), "?"),
                        name,
                        new TypeDeclaration.Form(TypeDeclaration.Role.FUNCTION),
                        List.of(),
                        List.of(),
                        owner -> List.of(new MethodDeclaration(
                                owner,
                                ObjectType.APPLY,
                                name,
                                Kind.DEF,
                                List.of(),
                                type,
                                Suppliers.memoize(() -> Optional.ofNullable(written.body())
                                        .map(body -> bodies.define(written, owner, type.get()))))))
                .methods()
                .get(ObjectType.APPLY);
    }
}
