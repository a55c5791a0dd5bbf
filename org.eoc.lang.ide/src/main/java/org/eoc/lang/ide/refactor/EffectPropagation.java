package org.eoc.lang.ide.refactor;

import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.ide.assist.EffectFixes;
import org.eoc.lang.ide.assist.NameFixes;
import org.eoc.lang.ide.info.EffectText;
import org.eoc.lang.ide.info.Header;
import org.eoc.lang.ide.symbols.Rename;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.FileEdits;
import org.eoc.lang.ide.text.Refused;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.scoping.FileScopes;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.validation.EocIssue;

/** Declares an effect on a method, on what it overrides, and on their callers in turn, up to the handlers. */
public final class EffectPropagation {
    private final Workspace workspace;
    private final Drafts drafts;
    private final Set<String> methods = new HashSet<>();
    private final Rules rules = new Rules();

    private EffectPropagation(Workspace workspace) {
        this.workspace = workspace;
        this.drafts = new Drafts(workspace);
    }

    public static boolean mends(EocIssue issue) {
        return issue.diagnostic().code() == Code.EFFECT_NOT_DECLARED;
    }

    public static String title(Analysis analysis, EocIssue issue) {
        return "Declare the effect"
                + holderOf(analysis, issue)
                        .map(header -> " " + Wording.code(new EffectText().of(excessOf(analysis, header))))
                        .orElse("")
                + " here and in the callers";
    }

    public static List<FileEdits> of(Analysis analysis, EocIssue issue) {
        EffectPropagation propagation = new EffectPropagation(analysis.workspace());
        Header first = holderOf(analysis, issue)
                .orElseThrow(() -> new Refused("No effect can be declared here. Handle it with a `try`."));
        Effect effect = excessOf(analysis, first);
        effect.calls().forEach(call -> propagation.methods.add(call.method()));
        propagation.declare(analysis, first, effect);
        return propagation.follow(analysis.path(), analysis.resource().getURIFragment(first.node()));
    }

    private static Optional<Header> holderOf(Analysis analysis, EocIssue issue) {
        return Header.of(analysis.resource().getEObject(issue.getData()[0]), analysis);
    }

    private static Effect excessOf(Analysis analysis, Header header) {
        return new EffectFixes(analysis, Optional.empty()).excessOf(header);
    }

    /** Annotations add no declarations, so a holder is known by its path in the model from one step to the next. */
    private List<FileEdits> follow(Path start, String first) {
        Set<String> taken = new HashSet<>();
        Optional<Runnable> step;
        do {
            Cancellation.check();
            step = affected(start)
                    .flatMap(file -> nextIn(drafts.analyze(file), file.equals(start) ? first : "", taken).stream())
                    .findFirst();
            step.ifPresent(Runnable::run);
        } while (step.isPresent());
        affected(start).forEach(this::checkNoNewError);
        return drafts.changes();
    }

    private Stream<Path> affected(Path start) {
        Set<Path> changed = drafts.changed();
        return Streams.concat(Stream.of(start), changed.stream(), workspace.files().stream())
                .distinct()
                .filter(file -> !Collections.disjoint(drafts.original().withImports(file), changed));
    }

    /** A step for an error that the earlier steps have caused, or that the first has left. */
    private Optional<Runnable> nextIn(Analysis now, String first, Set<String> taken) {
        Analysis before = drafts.original().analyze(now.path());
        Set<String> wrongBefore = before.issues().stream()
                .filter(issue -> mends(issue)
                        && holderOf(before, issue)
                                .filter(header ->
                                        !followed(excessOf(before, header)).isPure())
                                .isPresent())
                .map(issue -> issue.getData()[0])
                .collect(Collectors.toSet());
        for (EocIssue issue : now.issues()) {
            Optional<Header> holder =
                    mends(issue) && (issue.getData()[0].equals(first) || !wrongBefore.contains(issue.getData()[0]))
                            ? holderOf(now, issue)
                            : issue.diagnostic().code() == Code.INVALID_OVERRIDE
                                    ? Optional.ofNullable(EcoreUtil2.getContainerOfType(issue.element(), Method.class))
                                            .flatMap(method -> Header.of(method, now))
                                    : Optional.empty();
            if (holder.isPresent()) {
                Header header = holder.get();
                Effect excess = mends(issue)
                        ? followed(excessOf(now, header))
                        : rules.subtyping()
                                .uncovered(
                                        header.effect(),
                                        now.table().allowedByParents(header.node(), rules.signatures()));
                String key = now.path()
                        + now.resource().getURIFragment(header.node())
                        + excess
                        + now.resource().program().getImports().size()
                        + overridden(now, header, excess).map(parent -> drafts.analyze(workspace.pathOf(parent.file()))
                                .fingerprint());
                if (!followed(excess).isPure() && taken.add(key)) {
                    return Optional.of(() -> declare(now, header, excess));
                }
            }
        }
        return Optional.empty();
    }

    /** The part of the effect that this is about. */
    private Effect followed(Effect effect) {
        return Effect.of(Sets.filter(effect.calls(), call -> methods.contains(call.method())));
    }

    /** The name of what the method overrides, if that does not allow the effect. */
    private Optional<Span> overridden(Analysis analysis, Header header, Effect effect) {
        if (rules.subtyping()
                .isSubeffect(effect, analysis.table().allowedByParents(header.node(), rules.signatures()))) {
            return Optional.empty();
        }
        return Ancestors.of(analysis.table()
                        .owner(header.node().eContainer())
                        .orElseThrow()
                        .parents())
                .stream()
                .flatMap(ancestor ->
                        Stream.ofNullable(ancestor.declaration().methods().get(Nodes.nameOf(header.node()))))
                .map(MethodDeclaration::span)
                .filter(name -> !name.equals(analysis.nameSpan(header.node())))
                .findFirst();
    }

    /** One step: on what the method overrides; or else on the method; or else an import that the effect needs. */
    private void declare(Analysis analysis, Header header, Effect effect) {
        Optional<Span> parent = overridden(analysis, header, effect);
        if (parent.isPresent()) {
            Analysis home = drafts.analyze(workspace.pathOf(parent.get().file()));
            declare(
                    home,
                    Header.of(home.nodesAt(parent.get().start()).get(0), home)
                            .orElseThrow(() -> cannotWrite(effect, parent.get())),
                    effect);
            return;
        }
        drafts.apply(
                analysis,
                new EffectFixes(analysis, Optional.empty())
                        .declaring(header, effect)
                        .or(() -> importFor(analysis, effect))
                        .orElseThrow(() -> cannotWrite(effect, analysis.span(header.node()))));
    }

    private Optional<List<Edit>> importFor(Analysis analysis, Effect effect) {
        FileScopes scopes = workspace.service(FileScopes.class);
        return effect.calls().stream()
                .flatMap(call -> call.receiver().parents().stream())
                .map(NominalType::declaration)
                .filter(type -> scopes.of(analysis.resource()).find(type.name()).isEmpty())
                .flatMap(type -> FilePaths.of(type.span().file()).stream())
                .filter(file -> analysis.program().files().stream()
                        .anyMatch(part -> part.resource().path().equals(Optional.of(file))))
                .findFirst()
                .map(file -> List.of(NameFixes.addImport(analysis, NameFixes.pathFrom(analysis.path(), file))));
    }

    private static Refused cannotWrite(Effect effect, Span place) {
        return new Refused("The effect " + Wording.code(new EffectText().of(effect)) + " cannot be declared at "
                + Rename.place(place) + ". Handle it with a `try` before it gets there.");
    }

    private void checkNoNewError(Path file) {
        Function<EocIssue, String> identity =
                issue -> issue.getCode() + issue.element().eResource().getURIFragment(issue.element());
        Set<String> known =
                drafts.original().analyze(file).issues().stream().map(identity).collect(Collectors.toSet());
        drafts.analyze(file).issues().stream()
                .filter(issue -> !known.contains(identity.apply(issue)))
                .map(EocIssue::diagnostic)
                .filter(Diagnostic::isError)
                .findFirst()
                .ifPresent(error -> {
                    throw new Refused("That would cause an error at " + Rename.place(error.span()) + ": "
                            + error.message() + ".");
                });
    }
}
