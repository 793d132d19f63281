package org.facts.dsl.internal.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.ExceptionDiagnostic;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.facts.dsl.FldcWriter;
import org.facts.dsl.Syntax;
import org.facts.dsl.internal.syntax.ModelParser;
import org.facts.dsl.language.fldc.Model;
import org.facts.internal.text.AtomicFile;
import org.facts.internal.text.TextFile;
import org.facts.solver.Network;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * A .fldc file as a resource. It is decoded as the command decodes it, and saved whole or not at
 * all.
 */
public final class FldcResource extends XtextResource {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final ReferenceKeeper keeper = new ReferenceKeeper();
  private ReadOptions reading = ReadOptions.defaults();
  private byte[] loaded = {};

  /** The network of the imported case that this resource stands for, if it does. */
  private @Nullable Network importedCase;

  /** An empty resource, which Guice completes. */
  public FldcResource() {
    eAdapters().add(keeper);
  }

  /** Its model, unless it holds something else. */
  public Optional<Model> model() {
    return getContents().size() == 1 && getContents().get(0) instanceof Model model
        ? Optional.of(model)
        : Optional.empty();
  }

  @Override
  public String getEncoding() {
    return TextFile.encoding(loaded, reading).name();
  }

  /** Sets the references from the names, after these were edited or an import was loaded anew. */
  @Override
  public void relink() {
    doLinking();
  }

  @Override
  public void save(@Nullable Map<?, ?> options) throws IOException {
    if (importedCase != null) {
      if (isModified()) {
        throw new IOException(
            getURI() + ": An imported case is read-only. Change a converted copy.");
      }
      return;
    }
    // Opening the stream empties the file, so all that can fail comes first.
    byte[] bytes = encode(options);
    URI target = getURIConverter().normalize(getURI());
    if (target.isFile()) {
      Path file = Path.of(target.toFileString()).toAbsolutePath();
      if (!Files.isDirectory(file.resolveSibling("."))) {
        Files.createDirectories(file.getParent());
      }
      AtomicFile.write(file, bytes, AtomicFile.Mode.REPLACE);
      setTimeStamp(Files.getLastModifiedTime(file).toMillis());
      setModified(false);
    } else {
      super.save(options);
    }
  }

  @Override
  public void doSave(OutputStream out, @Nullable Map<?, ?> options) throws IOException {
    out.write(encode(options));
    out.flush();
  }

  @Override
  protected void doLoad(InputStream in, @Nullable Map<?, ?> options) throws IOException {
    if (in instanceof LazyStringInputStream given) {
      read(given.getString());
      return;
    }
    reading = encodingOf(options).map(reading::withEncoding).orElse(reading);
    loaded = in.readNBytes(TextFile.MAX_BYTES + 1);
    if (loaded.length > TextFile.MAX_BYTES) {
      throw new IOException(
          getURI()
              + ": The file is larger than "
              + (TextFile.MAX_BYTES >> 20)
              + " MB, the most that FLDC reads.");
    }
    try {
      read(TextFile.decode(String.valueOf(getURI()), loaded, reading));
      TextFile.encodingWarning(String.valueOf(getURI()), loaded, reading)
          .ifPresent(
              guess ->
                  getWarnings().add(new ExceptionDiagnostic(new IOException(guess.message()))));
    } catch (InvalidInputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  protected void doLinking() {
    model().ifPresent(model -> Compilation.of(model).link());
  }

  /**
   * Releases the references that other resources have into this one. EMF would turn them into
   * proxies, which resolve by position and so go wrong once the file has changed.
   */
  @Override
  protected void doUnload() {
    for (Resource other :
        getResourceSet() == null ? List.<Resource>of() : getResourceSet().getResources()) {
      if (other != this && other instanceof FldcResource importing) {
        importing.model().stream()
            .flatMap(model -> ReferenceSite.allIn(model).stream())
            .filter(
                site ->
                    site.owner().eGet(site.reference(), false) instanceof EObject target
                        && target.eResource() == this)
            .forEach(importing.keeper::release);
      }
    }
    super.doUnload();
  }

  ReferenceKeeper keeper() {
    return keeper;
  }

  /** Makes this the read-only model of an imported case, unless it is that already. */
  void showCase(Network network) {
    if (isLoaded() && network.equals(importedCase)) {
      return;
    }
    unload();
    importedCase = network;
    try {
      load(new LazyStringInputStream(new FldcWriter().write(network)), Map.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    setTrackingModification(true);
  }

  private void read(String text) {
    updateInternalState(getParseResult(), ModelParser.parse(text));
  }

  /** The file keeps its encoding, or else turns into UTF-8 where that lacks one of its letters. */
  private byte[] encode(@Nullable Map<?, ?> options) throws IOException {
    Model model =
        model()
            .orElseThrow(
                () ->
                    new IOException(
                        getURI() + ": A .fldc resource must hold one Model, and nothing else."));
    String written = Compilation.of(model).text();
    String text = SaveOptions.getOptions(options).isFormatting() ? Syntax.format(written) : written;
    Optional<Charset> wanted = encodingOf(options);
    if (wanted.isEmpty() && decodesTo(loaded, reading, text)) {
      return loaded;
    }
    Charset charset = wanted.orElse(Charset.forName(getEncoding()));
    boolean marked =
        wanted.isEmpty()
            && new String(loaded, 0, Math.min(loaded.length, 4), charset)
                .startsWith(BYTE_ORDER_MARK);
    for (Charset each :
        wanted.isEmpty() ? List.of(charset, StandardCharsets.UTF_8) : List.of(charset)) {
      byte[] bytes = (marked ? BYTE_ORDER_MARK + text : text).getBytes(each);
      if (decodesTo(bytes, wanted.map(reading::withEncoding).orElse(reading), text)) {
        return bytes;
      }
    }
    throw new IOException(
        getURI()
            + ": The model cannot be written, because "
            + charset
            + " lacks some of its characters.");
  }

  private static boolean decodesTo(byte[] bytes, ReadOptions options, String text) {
    try {
      return TextFile.decode("", bytes, options).equals(text);
    } catch (InvalidInputException e) {
      return false;
    }
  }

  private static Optional<Charset> encodingOf(@Nullable Map<?, ?> options) throws IOException {
    try {
      return options != null && options.get(OPTION_ENCODING) instanceof String name
          ? ReadOptions.defaults().withEncoding(name).encoding()
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
