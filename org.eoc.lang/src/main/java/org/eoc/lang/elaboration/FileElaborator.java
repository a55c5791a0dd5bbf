package org.eoc.lang.elaboration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.elaboration.declarations.Declarations;
import org.eoc.lang.elaboration.expressions.Definitions;
import org.eoc.lang.elaboration.expressions.RunClauses;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.eoc.AliasDecl;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.EffectDecl;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.ExtendDecl;
import org.eoc.lang.eoc.FunctionDecl;
import org.eoc.lang.eoc.MainDecl;
import org.eoc.lang.eoc.MonadDecl;
import org.eoc.lang.eoc.TestDecl;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.eoc.ValDecl;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Nodes;

/** Puts the parts together for one version of a file. Other files ask it for this file's declarations. */
final class FileElaborator {
    private final FileContext file;
    private final Declarations declarations;
    private final Definitions definitions;

    /** {@code others} gives the elaborator of any file. */
    FileElaborator(FileContext file, Function<EocResource, FileElaborator> others) {
        Function<EObject, FileElaborator> owners = node -> {
            EocResource home = EocResource.of(node);
            if (home != file.resource() && home.source().name().startsWith(SourceFile.LIBRARY)) {
                file.dialect().noteAddition();
            }
            return home == file.resource() ? this : others.apply(home);
        };
        this.file = file;
        this.declarations = new Declarations(
                file,
                (node, self, type) -> definitions().method(node, self, type),
                owners.andThen(FileElaborator::declarations));
        this.definitions = new Definitions(file, declarations.annotations(), val -> owners.apply(val).definitions);
    }

    Declarations declarations() {
        return declarations;
    }

    Definitions definitions() {
        return definitions;
    }

    /** The declarations, and of the rest of the file only what they need. */
    Elaboration elaborate(List<Declaration> nodes) {
        Elaboration result = new Elaboration(
                file, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Declaration node : nodes) {
            switch (node.eClass().getClassifierID()) {
                case EocPackage.TYPE_DECL, EocPackage.DATA_DECL ->
                    result.types().addAll(declarations.complete((TypeDecl) node));
                case EocPackage.MONAD_DECL -> addMonad((MonadDecl) node, result);
                case EocPackage.FUNCTION_DECL ->
                    result.types().add(declarations.functions().complete((FunctionDecl) node));
                case EocPackage.EXTEND_DECL ->
                    result.types().addAll(declarations.functions().complete((ExtendDecl) node));
                case EocPackage.EFFECT_DECL -> declarations.complete((EffectDecl) node);
                case EocPackage.TEST_DECL -> result.tests().add(definitions.test((TestDecl) node));
                case EocPackage.ALIAS_DECL -> declarations.alias((AliasDecl) node);
                case EocPackage.VAL_DECL -> definitions.val((ValDecl) node).ifPresent(result.vals()::add);
                case EocPackage.MAIN_DECL -> result.mains().add(definitions.main((MainDecl) node));
                case EocPackage.DECLARATION -> { // A syntax error left nothing of it.
                }
                default -> throw Nodes.unknownKind(node);
            }
        }
        declarations.finish();
        return result;
    }

    private void addMonad(MonadDecl node, Elaboration result) {
        result.types().addAll(declarations.complete(node));
        RunClauses runs = definitions.runs(node, declarations.of(node), declarations.elementOf(node));
        result.types().addAll(runs.asFunctions());
        result.monads().add(runs.monad());
    }
}
