package org.facts.dsl.ui.build;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.facts.dsl.ui.Plugin;

/** Marks a project whose .fldc files are built. */
public final class Nature implements IProjectNature {
  /** Its id, which users' .project files hold. */
  public static final String ID = Plugin.ID + ".nature";

  @SuppressWarnings("NullAway.Init") // The workspace calls setProject first.
  private IProject project;

  /** Gives an open project this nature, if it lacks it. */
  public static void addTo(IProject project) throws CoreException {
    if (!project.hasNature(ID)) {
      IProjectDescription description = project.getDescription();
      description.setNatureIds(
          Stream.concat(Stream.of(ID), Arrays.stream(description.getNatureIds()))
              .toArray(String[]::new));
      project.setDescription(description, null);
    }
  }

  @Override
  public void configure() throws CoreException {
    ICommand builder = project.getDescription().newCommand();
    builder.setBuilderName(Builder.ID);
    setBuilders(Stream.concat(otherBuilders(), Stream.of(builder)));
  }

  @Override
  public void deconfigure() throws CoreException {
    setBuilders(otherBuilders());
    project.deleteMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE);
  }

  @Override
  public IProject getProject() {
    return project;
  }

  @Override
  public void setProject(IProject project) {
    this.project = project;
  }

  private Stream<ICommand> otherBuilders() throws CoreException {
    return Arrays.stream(project.getDescription().getBuildSpec())
        .filter(command -> !command.getBuilderName().equals(Builder.ID));
  }

  private void setBuilders(Stream<ICommand> builders) throws CoreException {
    IProjectDescription description = project.getDescription();
    description.setBuildSpec(builders.toArray(ICommand[]::new));
    project.setDescription(description, null);
  }
}
