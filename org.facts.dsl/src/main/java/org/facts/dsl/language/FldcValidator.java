package org.facts.dsl.language;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.facts.dsl.FldcFile;
import org.facts.dsl.SourceMap;

/** Validates an Xtext resource. The data of each issue are its replacements. */
final class FldcValidator implements IResourceValidator {
  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancellation) {
    URI uri = resource.getURI();
    String text = ((XtextResource) resource).getParseResult().getRootNode().getText();
    FldcFile file =
        FldcFile.parse(Path.of(uri.isFile() ? uri.toFileString() : uri.lastSegment()), text);
    return file.issues().stream().map(issue -> convert(issue, file.sourceMap(), uri)).toList();
  }

  private static Issue convert(org.facts.dsl.Issue found, SourceMap map, URI uri) {
    int line = map.lineNumber(found.span().start());
    Issue.IssueImpl issue = new Issue.IssueImpl();
    issue.setCode(found.code().id());
    issue.setSeverity(Severity.valueOf(found.code().severity().name()));
    issue.setMessage(found.message());
    issue.setData(found.replacements().toArray(String[]::new));
    issue.setUriToProblem(uri);
    issue.setOffset(found.span().start());
    issue.setLength(found.span().length());
    issue.setLineNumber(line);
    issue.setColumn(found.span().start() - map.lineStart(line) + 1);
    return issue;
  }
}
