package org.facts.dsl.internal.syntax;

import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.facts.dsl.Span;

/** Where each part of a statement's model stands in the text. */
public final class Spans {
  private Spans() {}

  /** The span of a part of a parsed statement. */
  public static Span of(EObject part) {
    return ((Place) part.eAdapters().get(0)).span;
  }

  /** The span from one part to another. */
  public static Span of(EObject first, EObject last) {
    return new Span(of(first).start(), of(last).end());
  }

  static void record(EObject part, Span span) {
    part.eAdapters().add(new Place(span));
  }

  private static final class Place extends AdapterImpl {
    private final Span span;

    Place(Span span) {
      this.span = span;
    }
  }
}
