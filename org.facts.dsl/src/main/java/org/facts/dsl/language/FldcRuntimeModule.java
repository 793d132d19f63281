package org.facts.dsl.language;

/** The Guice bindings of the language: those that Xtext generates. */
public class FldcRuntimeModule extends AbstractFldcRuntimeModule {}
