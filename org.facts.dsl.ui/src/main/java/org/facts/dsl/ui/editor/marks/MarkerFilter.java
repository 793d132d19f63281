package org.facts.dsl.ui.editor.marks;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IAnnotationModelFactory;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.eclipse.ui.texteditor.ResourceMarkerAnnotationModel;
import org.facts.dsl.ui.build.Markers;

/** Keeps the builder's markers out of the editor, whose live problems are the same but newer. */
public final class MarkerFilter implements IAnnotationModelFactory {
  @Override
  public IAnnotationModel createAnnotationModel(IPath location) {
    IFile file = FileBuffers.getWorkspaceFileAtLocation(location);
    if (file == null) {
      return new AnnotationModel();
    }
    return new ResourceMarkerAnnotationModel(file) {
      @Override
      protected boolean isAcceptable(IMarker marker) {
        return super.isAcceptable(marker) && !MarkerUtilities.isMarkerType(marker, Markers.TYPE);
      }
    };
  }
}
