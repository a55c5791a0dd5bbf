package org.eoc.lang.validation;

import com.google.common.base.Suppliers;
import com.google.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.validation.Check;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.CaseDecl;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.MonadDecl;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.Program;
import org.eoc.lang.scoping.FileScope;
import org.eoc.lang.scoping.FileScopes;
import org.eoc.lang.scoping.ImportedFile;
import org.eoc.lang.source.Code;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.syntax.SyntaxFaults;

/** Each import leads to a file, once, and something of that file is used. */
public class ImportValidator extends AbstractEocValidator {
    @Inject
    private FileScopes scopes;

    @Check
    public void checkImports(Program program) {
        FileScope scope = scopes.of(file().resource());
        Supplier<Set<Resource>> used = Suppliers.memoize(() -> filesUsed(scope));
        Set<EocResource> seen = new HashSet<>();
        // A broken declaration may be the one that would use the import.
        boolean isWhole = SyntaxFaults.of(file().resource()).errors().isEmpty();
        for (ImportedFile imported : scope.imports()) {
            Place place = file().place(imported.node(), EocPackage.Literals.IMPORT__IMPORT_URI);
            String path = place.span().text();
            if (imported.resource().isEmpty()) {
                report(Code.MISSING_IMPORT, place, "cannot import " + path + ": " + imported.problem());
            } else if (!seen.add(imported.resource().get())) {
                report(Code.UNUSED_IMPORT, place, path + " is already imported");
            } else if (isWhole
                    && !used.get().contains(imported.resource().get())
                    && !hasMonad(imported.resource().get())) {
                report(Code.UNUSED_IMPORT, place, "nothing from " + path + " is used");
            }
        }
    }

    /** An ambiguous name uses every file that declares it. */
    private Set<Resource> filesUsed(FileScope scope) {
        return file().resource().nodes().stream()
                .flatMap(node -> declarationsUsedBy(node, scope))
                .map(EObject::eResource)
                .collect(Collectors.toSet());
    }

    private Stream<? extends Named> declarationsUsedBy(EObject node, FileScope scope) {
        if (node instanceof Nominal name) {
            return Nodes.targetOf(name).map(List::of).orElseGet(() -> scope.find(Nodes.nameUsedBy(name))).stream()
                    .filter(target -> target instanceof Declaration || target instanceof CaseDecl);
        }
        Stream<Method> ambiguous =
                found(node, Finding.AmbiguousExtension.class).stream().flatMap(found -> found.methods().stream());
        boolean isUnknown = node instanceof CallExpr call
                && call.getMethod() != null
                && file().table().invocation(call).isEmpty();
        return Stream.of(
                        file().table().target(node).stream(),
                        ambiguous,
                        isUnknown
                                ? scope.extensions(((CallExpr) node).getMethod()).stream()
                                        .flatMap(List::stream)
                                : Stream.<Method>empty())
                .flatMap(Function.identity());
    }

    /** A run names a monad, and the source need not. */
    private static boolean hasMonad(EocResource file) {
        return file.program().getDeclarations().stream().anyMatch(MonadDecl.class::isInstance);
    }
}
