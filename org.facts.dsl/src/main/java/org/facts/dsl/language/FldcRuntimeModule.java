package org.facts.dsl.language;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.impl.Serializer;
import org.eclipse.xtext.validation.IResourceValidator;

/** The Guice bindings of the language, for tools that load a file as an Xtext resource. */
public class FldcRuntimeModule extends AbstractFldcRuntimeModule {
  /** Gives such tools the messages and issue codes of {@link org.facts.dsl.FldcFile}. */
  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return FldcValidator.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return Verbatim.class;
  }

  @Override
  public Class<? extends ISerializer> bindISerializer() {
    return Serializer.class;
  }

  /** The model holds names and numbers as they are written. */
  static final class Verbatim extends AbstractDeclarativeValueConverterService {}
}
