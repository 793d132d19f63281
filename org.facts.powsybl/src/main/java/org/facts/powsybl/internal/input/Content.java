package org.facts.powsybl.internal.input;

import java.io.IOException;
import java.io.InputStream;

/** Bytes that can be read any number of times. */
@FunctionalInterface
public interface Content {
  /** A new stream, for the caller to close. */
  InputStream open() throws IOException;
}
