package org.eoc.lang.elaboration;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.eoc.AliasDecl;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.MainDecl;
import org.eoc.lang.eoc.Program;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.eoc.ValDecl;
import org.eoc.lang.scoping.ImportedFile;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.EocResource;

/** Elaborates every declaration of a file, and checks what concerns the file as a whole. */
final class FileElaborator {
    private final Elaborator file;
    private final Program program;
    private final List<TypeDeclaration> types = new ArrayList<>();
    private final List<Definition> vals = new ArrayList<>();
    private final List<Definition> mains = new ArrayList<>();

    FileElaborator(Elaborator file) {
        this.file = file;
        this.program = file.resource().program();
    }

    void elaborate(Declaration declaration) {
        if (declaration instanceof TypeDecl type) {
            types.add(file.typeDeclarations().complete(type));
        } else if (declaration instanceof AliasDecl alias) {
            file.abbreviations().alias(alias);
        } else if (declaration instanceof ValDecl val) {
            file.abbreviations().val(val).ifPresent(vals::add);
        } else if (declaration instanceof MainDecl main) {
            mains.add(main(main));
        }
    }

    Elaboration elaborate() {
        file.scopes().link(file.resource());
        program.getDeclarations().forEach(this::elaborate);
        file.reporter().runPostponedChecks();
        file.cyclicEffects().report();
        new Duplicates(file).check(program);
        checkImports();
        return new Elaboration(
                file.resource(), file.prelude(), file.reporter().diagnostics(), types, vals, mains, file.table());
    }

    private Definition main(MainDecl main) {
        Typed body = file.expressions().ascribed(main.getBody(), main.getType(), main);
        String name = Objects.requireNonNullElse(main.getName(), "");
        if (main.getEffect() != null) {
            Effect declared = file.effectAnnotations().effect(main.getEffect());
            file.effectErrors()
                    .checkBody(main, body, declared, () -> Effect.ANY, Optional.of(file.span(main.getEffect())));
        }
        Raised raised = file.culprits()
                .innermost(body.raised(), file.span(main))
                .as(file.rules().subtyping().minimal(body.effect()), file.span(main));
        file.table().put(main, body.type(), raised.effect());
        return new Definition(name, file.nameSpan(main), body.computation(), body.type(), raised);
    }

    private void checkImports() {
        Set<EocResource> seen = new HashSet<>();
        // A broken declaration may be the one that would use the import.
        boolean whole = file.reporter().syntax().errors().isEmpty();
        for (ImportedFile imported : file.scopes().of(file.resource()).imports()) {
            Span span = file.resource().ranges().of(imported.node(), EocPackage.Literals.IMPORT__IMPORT_URI);
            if (imported.resource().isEmpty()) {
                file.report(Code.MISSING_IMPORT, span, "cannot import " + span.text() + ": " + imported.problem());
            } else if (!seen.add(imported.resource().get())) {
                file.report(Code.UNUSED_IMPORT, span, span.text() + " is already imported");
            } else if (whole && !file.references().uses(imported.resource().get())) {
                file.report(Code.UNUSED_IMPORT, span, "nothing from " + span.text() + " is used");
            }
        }
    }
}
