package org.facts.dsl.language.fldc.impl;

import java.util.Objects;
import org.facts.dsl.internal.syntax.Names;
import org.facts.dsl.language.fldc.FldcPackage;
import org.jspecify.annotations.Nullable;

/** Derives the value from the text, and spells a given value as its place in the model needs. */
final class NameImplCustom extends NameImpl {
  /** What was last given to {@link #setValue}, perhaps before the name had a place. */
  private @Nullable String given;

  @Override
  public @Nullable String getValue() {
    if (given != null || text == null) {
      return given;
    }
    return isPath() && Names.isQuoted(text) ? Names.unquoted(text) : Names.read(text);
  }

  @Override
  public void setValue(@Nullable String value) {
    if (!Objects.equals(value, getValue())) {
      setText(value == null ? null : spell(value));
      given = value;
    }
  }

  @Override
  public @Nullable String getText() {
    return given == null ? text : spell(given);
  }

  @Override
  public void setText(@Nullable String value) {
    given = null;
    super.setText(value);
  }

  private String spell(String value) {
    if (isPath()) {
      return '"' + value.replace('\\', '/') + '"';
    }
    if (eContainingFeature() == FldcPackage.Literals.IMPORT_DECLARATION__ENCODING) {
      return Names.quote(value);
    }
    return eContainingFeature() == FldcPackage.Literals.REQUEST__METHOD
        ? value
        : Names.spell(value);
  }

  /** A path has no escapes, since a backslash separates its folders. */
  private boolean isPath() {
    return eContainingFeature() == FldcPackage.Literals.IMPORT_DECLARATION__PATH;
  }
}
