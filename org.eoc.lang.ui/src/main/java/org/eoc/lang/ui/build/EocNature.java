package org.eoc.lang.ui.build;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eoc.lang.ui.EocPlugin;

/** Marks a project whose EOC files are checked on save. */
public final class EocNature implements IProjectNature {
    public static final String ID = EocPlugin.ID + ".nature";

    private IProject project;

    public static void addTo(IProject project) throws CoreException {
        IProjectDescription description = project.getDescription();
        description.setNatureIds(Stream.concat(Stream.of(ID), Arrays.stream(description.getNatureIds()))
                .distinct()
                .toArray(String[]::new));
        project.setDescription(description, null);
    }

    @Override
    public void configure() throws CoreException {
        ICommand command = project.getDescription().newCommand();
        command.setBuilderName(EocBuilder.ID);
        setBuilders(Stream.of(command));
    }

    @Override
    public void deconfigure() throws CoreException {
        setBuilders(Stream.empty());
        project.deleteMarkers(EocBuilder.MARKER, false, IResource.DEPTH_INFINITE);
    }

    private void setBuilders(Stream<ICommand> ours) throws CoreException {
        IProjectDescription description = project.getDescription();
        Stream<ICommand> others = Arrays.stream(description.getBuildSpec())
                .filter(command -> !command.getBuilderName().equals(EocBuilder.ID));
        description.setBuildSpec(Stream.concat(others, ours).toArray(ICommand[]::new));
        project.setDescription(description, null);
    }

    @Override
    public IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }
}
