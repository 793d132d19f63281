package org.facts.powsybl.internal.cgmes;

import java.io.IOException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.facts.powsybl.internal.input.Archive.Entry;
import org.facts.powsybl.internal.input.Failures;
import org.facts.powsybl.internal.input.XmlScan;
import org.facts.solver.io.InvalidInputException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** One XML file of a model: its header, the objects that it defines, and a few of their values. */
final class Part extends XmlScan {
  private static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
  private static final Set<String> VERSIONS =
      Set.of("http://iec.ch/TC57/2013/CIM-schema-cim16#", "http://iec.ch/TC57/CIM100#");

  /** An object of a class such as {@code ACLineSegment}, and where it is written. */
  record Definition(String type, String name, String file, int line) {}

  final Entry entry;
  final Set<Profile> profiles = EnumSet.noneOf(Profile.class);
  final Set<String> dependencies = new HashSet<>();
  final Set<String> superseded = new HashSet<>();
  final Map<String, Definition> definitions = new HashMap<>();
  final Map<Property, Map<String, String>> values = new EnumMap<>(Property.class);
  String id = "";
  String authority = "";
  String time = "";

  /** The namespace of its CIM classes, which tells the version. */
  String version = "";

  private boolean hasHeader;
  private String object = "";
  private @Nullable String reference;

  private Part(Entry entry) {
    super(entry.name());
    this.entry = entry;
  }

  /** Empty for XML that is not CGMES, and for the profiles that say nothing of the power flow. */
  static Optional<Part> of(Entry entry) throws InvalidInputException, IOException {
    Part part = new Part(entry);
    return part.scan(entry.content()) && !part.profiles.isEmpty()
        ? Optional.of(part)
        : Optional.empty();
  }

  boolean isBoundary() {
    return profiles.contains(Profile.EQ_BD) || profiles.contains(Profile.TP_BD);
  }

  @Override
  protected boolean start(int level, String namespace, String tag, Attributes attributes)
      throws InvalidInputException {
    if (level == 1) {
      return namespace.equals(RDF);
    }
    if (level > 2) {
      reference = attributes.getValue(RDF, "resource");
      return true;
    }
    String defined = attributes.getValue(RDF, "ID");
    object = plain(defined != null ? defined : String.valueOf(attributes.getValue(RDF, "about")));
    if (tag.equals("DifferenceModel")) {
      throw error(
          "This is a difference model, which FLDC cannot apply. Export the full model.",
          "unsupported-revision");
    }
    if (tag.equals("FullModel")) {
      id = object;
      hasHeader = true;
      return true;
    }
    if (version.isEmpty()
        && namespace.startsWith("http://iec.ch/TC57/")
        && namespace.matches("(?i).*cim(-schema-cim)?\\d+#")) {
      if (!VERSIONS.contains(namespace)) {
        throw error(
            "This is CIM of the version "
                + Failures.oneLine(namespace)
                + ". FLDC reads CGMES 2.4.15 and 3.0: export one of those.",
            "unsupported-revision");
      }
      version = namespace;
    }
    // Some tools define objects by rdf:about too, which otherwise adds to those of another part.
    if (defined != null
        || profiles.contains(Profile.EQ)
        || profiles.contains(Profile.EQ_BD)
        || (tag.equals("TopologicalNode") && !profiles.contains(Profile.SV))) {
      definitions.putIfAbsent(object, new Definition(tag, "", entry.name(), line()));
    }
    return !hasHeader || !profiles.isEmpty();
  }

  @Override
  protected void end(int level, String tag, CharSequence content) {
    if (level != 3) {
      return;
    }
    switch (tag) {
      case "Model.profile" -> Profile.of(value(content)).ifPresent(profiles::add);
      case "Model.DependentOn" -> dependencies.add(value(content));
      case "Model.Supersedes" -> superseded.add(value(content));
      case "Model.modelingAuthoritySet" -> authority = value(content);
      case "Model.scenarioTime" -> time = value(content);
      case "IdentifiedObject.name" ->
          definitions.computeIfPresent(
              object, (key, it) -> new Definition(it.type(), value(content), it.file(), it.line()));
      default ->
          Property.of(tag)
              .ifPresent(
                  property ->
                      values
                          .computeIfAbsent(property, key -> new HashMap<>())
                          .put(object, value(content)));
    }
  }

  private String value(CharSequence content) {
    return reference != null ? plain(reference) : content.toString().strip();
  }

  /** An id as PowSyBl has it, without the marks that RDF puts before it. */
  private static String plain(String id) {
    String local = id.startsWith("urn:uuid:") ? id.substring(9) : id.substring(id.indexOf('#') + 1);
    return local.startsWith("_") ? local.substring(1) : local;
  }
}
