package org.eoc.lang.ui.launch;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.Maps;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.monad.UserMonads;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ResourcePaths;

/**
 * What an "EOC Program" launch configuration stores.
 *
 * @param file the path in the workspace
 * @param options by their names on the command line
 */
public record LaunchSettings(String file, String main, String monad, Map<String, String> options) {
    public static final String TYPE = EocPlugin.ID + ".program";
    public static final String NORMALIZE = "normalize";

    public static final String MONAD_PATH = "monad-path";
    private static final String PREFIX = EocPlugin.ID + ".";
    private static final List<String> OPTIONS = List.of(
            "steps", "limit", "precision", "decimal", "timeout", "seed", "samples", "engine", NORMALIZE, MONAD_PATH);

    public static LaunchSettings of(IFile file, String main) {
        return new LaunchSettings(file.getFullPath().toPortableString(), main, MonadStack.AUTO, Map.of());
    }

    static ILaunchConfiguration[] stored() throws CoreException {
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        return manager.getLaunchConfigurations(manager.getLaunchConfigurationType(TYPE));
    }

    public static LaunchSettings read(ILaunchConfiguration configuration) throws CoreException {
        Map<String, String> options = new LinkedHashMap<>();
        for (String option : OPTIONS) {
            options.put(option, configuration.getAttribute(PREFIX + option, ""));
        }
        return new LaunchSettings(
                configuration.getAttribute(PREFIX + "file", ""),
                configuration.getAttribute(PREFIX + "main", ""),
                configuration.getAttribute(PREFIX + "monad", MonadStack.AUTO),
                options);
    }

    public void writeTo(ILaunchConfigurationWorkingCopy configuration) {
        writeFile(file, configuration);
        configuration.setAttribute(PREFIX + "main", main);
        configuration.setAttribute(PREFIX + "monad", monad);
        OPTIONS.forEach(option -> configuration.setAttribute(
                PREFIX + option,
                Strings.emptyToNull(options.getOrDefault(option, "").strip())));
        configuration.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, StandardCharsets.UTF_8.name());
    }

    /** The file need not exist: the undo of a move names it before it is back. */
    static void writeFile(String file, ILaunchConfigurationWorkingCopy configuration) {
        IPath path = IPath.fromPortableString(file);
        configuration.setAttribute(PREFIX + "file", file);
        configuration.setMappedResources(
                path.segmentCount() < 2
                        ? null
                        : new IResource[] {ResourcePaths.root().getFile(path)});
    }

    public Optional<IFile> resource() {
        return ResourcePaths.root().findMember(file) instanceof IFile found ? Optional.of(found) : Optional.empty();
    }

    /** The monads of the monad path, whose entries are relative to the file's project. */
    public List<Monad<?>> userMonads() throws UsageException {
        Path folder =
                resource().map(IFile::getProject).flatMap(ResourcePaths::of).orElse(Path.of(""));
        try {
            return UserMonads.load(Splitter.on(File.pathSeparatorChar)
                    .trimResults()
                    .omitEmptyStrings()
                    .splitToStream(options.getOrDefault(MONAD_PATH, ""))
                    .map(folder::resolve)
                    .toList());
        } catch (InvalidPathException wrong) {
            throw new UsageException("the monad path is no path: " + wrong.getReason());
        }
    }

    /** What to build before the launch. */
    public IProject[] projects() {
        return resource().map(IFile::getProject).stream().toArray(IProject[]::new);
    }

    /** Those of {@code eoc run}, after the file. */
    List<String> arguments() {
        List<String> arguments = new ArrayList<>(List.of("--monad=" + monad));
        if (!main.isEmpty()) {
            arguments.add("--main=" + main);
        }
        options.forEach((option, value) -> {
            if (option.equals(NORMALIZE) ? Boolean.parseBoolean(value) : !value.isBlank()) {
                arguments.add("--" + option + (option.equals(NORMALIZE) ? "" : "=" + value.strip()));
            }
        });
        return arguments;
    }

    /** The same main in another monad. Most options suit only one monad, so only those that suit all are kept. */
    public LaunchSettings in(String other) {
        return new LaunchSettings(
                file, main, other, Map.copyOf(Maps.filterKeys(options, List.of("timeout", MONAD_PATH)::contains)));
    }

    /** The same main in each monad that covers it. */
    public List<LaunchSettings> inEachMonad() {
        return Mapping.of(monads(), this::in);
    }

    private List<String> monads() {
        return resource()
                .flatMap(ResourcePaths::of)
                .map(path -> EocPlugin.workspace().read(path, CancelIndicator.NullImpl, analysis -> {
                    try {
                        return analysis.program().hasErrors()
                                ? List.<String>of()
                                : analysis.program()
                                        .monadsFor(analysis.program().main(main), userMonads());
                    } catch (UsageException cannotRun) {
                        return List.<String>of();
                    }
                }))
                .orElse(List.of());
    }
}
