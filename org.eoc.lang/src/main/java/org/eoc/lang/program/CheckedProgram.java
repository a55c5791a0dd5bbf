package org.eoc.lang.program;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eoc.lang.checker.Kernel;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.monad.Coverage;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.monad.UserMonads;
import org.eoc.lang.scoping.FileScope;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.Additions;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Identifiers;
import org.eoc.lang.validation.CheckedFile;

/** A file and all that it imports, elaborated. The file itself comes first. */
public record CheckedProgram(List<CheckedFile> files) {
    public CheckedFile root() {
        return files.get(0);
    }

    public Prelude prelude() {
        return root().prelude();
    }

    public List<Diagnostic> diagnostics() {
        return files.stream().flatMap(file -> file.diagnostics().stream()).toList();
    }

    /** Whether it relies on anything that version 1 lacked. */
    public boolean usesAdditions() {
        return files.stream()
                .anyMatch(file ->
                        file.elaboration().file().dialect().usesAdditions() || Additions.areWrittenIn(file.resource()));
    }

    public boolean hasErrors() {
        return files.stream().anyMatch(CheckedFile::hasErrors);
    }

    /**
     * Has the kernel recheck a program that has no errors: its files, but not the prelude, which the build rechecks.
     *
     * @throws org.eoc.lang.checker.Refusal if elaboration was wrong
     */
    public CheckedProgram rechecked() {
        DeepStack.run(() -> {
            Kernel kernel = new Kernel(prelude());
            for (CheckedFile file : Lists.reverse(files)) {
                for (TypeDeclaration type : file.types()) {
                    kernel.declaration(type);
                }
                for (Definition named : Iterables.concat(file.vals(), file.mains(), file.tests())) {
                    kernel.definition(named.span(), named.body(), named.type(), named.effect());
                }
            }
        });
        return this;
    }

    /** The monads that the file can name, and then the others. One whose name two imports have is left out. */
    public List<Monad<?>> monadsWith(List<Monad<?>> others) {
        FileScope scope = root().elaboration().file().scope();
        Stream<Monad<?>> written = files.stream()
                .flatMap(file -> file.monads().stream())
                .filter(monad -> {
                    List<Named> found = scope.find(monad.declaration().name());
                    return found.size() == 1
                            && EocResource.of(found.get(0))
                                    .ranges()
                                    .ofName(found.get(0))
                                    .equals(monad.declaration().span());
                })
                .map(monad -> UserMonads.written(monad, prelude()));
        return Stream.concat(written, others.stream()).toList();
    }

    /** The {@code main} of that name. For the empty name: the unnamed one, or the only one. */
    public Definition main(String name) throws UsageException {
        List<Definition> mains = root().mains();
        Optional<Definition> found = mains.stream()
                .filter(main -> main.name().equals(Identifiers.canonical(name)))
                .findFirst()
                .or(() -> name.isEmpty() && mains.size() == 1 ? Optional.of(mains.get(0)) : Optional.empty());
        if (found.isPresent()) {
            return found.get();
        }
        List<String> names = mains.stream()
                .map(Definition::name)
                .filter(other -> !other.isEmpty())
                .toList();
        if (mains.isEmpty()) {
            throw new UsageException("the file has no `main`; add one, as in `main = 1 + 1`");
        }
        if (name.isEmpty()) {
            throw new UsageException("the file has several `main`s; choose " + Wording.list(names, "or"));
        }
        throw new UsageException("the file has no `main " + name + "`; it has "
                + (names.isEmpty() ? "only an unnamed one" : Wording.list(names, "and")));
    }

    /** The names of the monads that can run the {@code main}, as for {@code --monad}. */
    public List<String> monadsFor(Definition main, List<Monad<?>> others) {
        return Mapping.of(
                new Coverage(main.effect(), main.raised().origins(), prelude(), monadsWith(others), Span::toString)
                        .covering(),
                MonadStack::toString);
    }
}
