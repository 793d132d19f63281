package org.facts.powsybl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.facts.solver.io.Diagnostic;
import org.facts.testing.Resources;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On the Belgian part of ENTSO-E's MicroGrid, which needs its boundary set. */
class CgmesTest {
  private static final String MICRO_GRID =
      "conformity/cas-1.1.3-data-4.0.3/MicroGrid/BaseCase/CGMES_v2.4.15_MicroGridTestConfiguration_";

  @TempDir Path unpacked;
  @TempDir Path folder;
  private Map<String, byte[]> grid;
  private Map<String, byte[]> boundary;

  @BeforeEach
  void unpack() throws IOException {
    grid = files(MICRO_GRID + "BC_BE_v2");
    boundary = files(MICRO_GRID + "BD_v2");
  }

  @Test
  void namesStationsAndLinesAndPlacesThem() throws Exception {
    Read read = Read.of(whole());
    assertThat(read.buses()).startsWith("Anvers 225", "PP_Brussels 10.5").contains("BE-TR3_1");
    assertThat(read.lines()).contains("BE-Line_2", "BE-TR2_1", "BE-TR3_1/3");
    assertThat(read.network().shifter(read.lines().indexOf("BE-TR2_1"))).isPresent();
    int line = read.lines().indexOf("BE-Line_2");
    assertThat(read.network().emergencyCapacity(line))
        .isGreaterThan(read.line("BE-Line_2").capacity());
    assertThat(read.file().positions().get("Anvers 225").y()).isBetween(51.0, 52.0);
    assertThat(read.said("boundary")).contains("and 2 more");
    assertThat(read.said("left-out")).isEmpty();
  }

  @Test
  void readsTheSameFromNestedZipsAndFromAFolderWhateverTheNames() throws Exception {
    Read flat = Read.of(whole());
    Map<String, byte[]> nested = new TreeMap<>();
    Path plain = Files.createDirectory(folder.resolve("plain"));
    for (byte[] content : grid.values()) {
      Files.write(plain.resolve(9 - nested.size() + ".XML"), content);
      nested.put("a b/" + nested.size() + ".zip", Read.zip(Map.of("../../part.xml", content)));
    }
    nested.put("__MACOSX/._0.zip", new byte[1]);
    Path outer = Files.write(folder.resolve("no extension"), Read.zip(nested));
    assertThat(Read.of(outer).network().lines()).isEqualTo(flat.network().lines());
    assertThat(Read.of(plain).network().buses()).isEqualTo(flat.network().buses());
    assertThat(folder.resolveSibling("part.xml")).doesNotExist();
  }

  @Test
  void findsTheBoundarySetBesideTheModelAndSaysWhenThereIsNone() throws Exception {
    Path model = zip("be.zip", grid);
    zip("other.zip", boundary);
    Diagnostic error = Read.error(model);
    assertThat(error.code()).isEqualTo("missing-boundary");
    assertThat(Read.error(model)).isSameAs(error);
    Path beside = zip("20171002_BD.zip", boundary);
    Read read = Read.of(model);
    assertThat(read.file().files()).containsExactly(model, beside);
    assertThat(read.said("boundary-set")).contains("EQ_BD", "TP_BD");
  }

  @Test
  void choosesAmongBoundarySetsByTheHeaders() throws Exception {
    Path model = zip("be.zip", grid);
    Path named = zip("boundary-2017.zip", boundary);
    zip("boundary-2016.zip", renumbered("a"));
    assertThat(Read.of(model).file().files()).containsExactly(model, named);
    zip("boundary-2017.zip", renumbered("b"));
    assertThat(Read.error(model).message()).contains("Several boundary sets", "boundary-2016.zip");
  }

  @Test
  void readsAModelOnceUntilItChanges() throws Exception {
    Path model = whole();
    Read first = Read.of(model);
    assertThat(Read.of(model).file()).isSameAs(first.file());
    assertThat(Read.of(model).notices()).isEqualTo(first.notices());
    edit("_EQ_", text -> text.replace(">Anvers<", ">Antwerpen Noord<"));
    assertThat(Read.of(whole()).buses()).contains("Antwerpen Noord 225");
  }

  @Test
  void saysWhatPowsyblDrops() throws Exception {
    edit(
        "_EQ_",
        text ->
            text.replace("cim:LinearShuntCompensator ", "cim:PetersenCoil ")
                .replace("cim:LinearShuntCompensator>", "cim:PetersenCoil>"));
    edit(
        "_SSH_",
        text ->
            text.replaceAll(
                "(?s)<cim:LinearShuntCompensator .*?</cim:LinearShuntCompensator>", ""));
    edit("_GL_", text -> text.replace("EPSG::4326", "EPSG::31370"));
    Read read = Read.of(whole());
    assertThat(read.said("left-out")).contains("PetersenCoil", "BE_S1", "WGS 84");
    assertThat(read.file().positions()).isEmpty();
  }

  @Test
  void namesAMissingProfile() throws Exception {
    grid.keySet().removeIf(name -> name.contains("_SSH_"));
    assertThat(Read.error(whole()).message()).contains("lacks its SSH profile");
    assertThat(Read.error(zip("only.zip", boundary)).message()).contains("lacks its EQ profile");
    assertThat(Read.error(zip("none.zip", Map.of("a.xml", "<a/>".getBytes(UTF_8)))).message())
        .contains("no CGMES model");
  }

  @Test
  void refusesSeveralHours() throws Exception {
    grid.put(
        "later.xml",
        text("_SSH_").replaceFirst("scenarioTime>20", "scenarioTime>21").getBytes(UTF_8));
    assertThat(Read.error(whole()).code()).isEqualTo("several-models");
  }

  @Test
  void refusesAnotherVersionOfCim() throws Exception {
    edit("_EQ_", text -> text.replace("2013/CIM-schema-cim16", "2009/CIM-schema-cim14"));
    assertThat(Read.error(whole()).message()).contains("cim14", "2.4.15 and 3.0");
  }

  @Test
  void locatesTheEndOfAPartThatIsCutOff() throws Exception {
    edit("_TP_", text -> String.join("\n", text.lines().limit(40).toList()));
    Diagnostic error = Read.error(whole());
    assertThat(error.code()).isEqualTo("truncated-file");
    assertThat(error.file()).endsWith("grid.zip/" + name("_TP_"));
    assertThat(error.line()).isEqualTo(40);
  }

  @Test
  void refusesAZipThatIsCutOff() throws Exception {
    byte[] bytes = Files.readAllBytes(whole());
    Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(bytes, bytes.length / 2));
    assertThat(Read.error(cut).message()).contains("cut off");
  }

  @Test
  void locatesAnObjectThatPowsyblRefuses() throws Exception {
    edit(
        "_EQ_",
        text ->
            text.replaceFirst(
                "VoltageLevel.lowVoltageLimit>[^<]*", "VoltageLevel.lowVoltageLimit>-1"));
    Diagnostic error = Read.error(whole());
    assertThat(error.file()).endsWith(name("_EQ_"));
    assertThat(text("_EQ_").lines().toList().get(error.line() - 1)).contains("<cim:VoltageLevel ");
  }

  private Map<String, byte[]> files(String resource) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> all = Files.list(Resources.unpack(resource, unpacked))) {
      for (Path file : all.toList()) {
        files.put(file.getFileName().toString(), Files.readAllBytes(file));
      }
    }
    return files;
  }

  private Map<String, byte[]> renumbered(String prefix) {
    Map<String, byte[]> files = new TreeMap<>();
    boundary.forEach(
        (name, bytes) ->
            files.put(
                name,
                new String(bytes, UTF_8)
                    .replace("urn:uuid:", "urn:uuid:" + prefix)
                    .getBytes(UTF_8)));
    return files;
  }

  private String name(String profile) {
    return grid.keySet().stream().filter(name -> name.contains(profile)).findFirst().orElseThrow();
  }

  private String text(String profile) {
    return new String(grid.get(name(profile)), UTF_8);
  }

  private void edit(String profile, UnaryOperator<String> change) {
    grid.put(name(profile), change.apply(text(profile)).getBytes(UTF_8));
  }

  /** The grid with its boundary set inside, and a second copy of that beside it. */
  private Path whole() throws IOException {
    Map<String, byte[]> all = new TreeMap<>(grid);
    all.putAll(boundary);
    zip("BD.zip", boundary);
    return zip("grid.zip", all);
  }

  private Path zip(String name, Map<String, byte[]> files) throws IOException {
    return Files.write(folder.resolve(name), Read.zip(files));
  }
}
