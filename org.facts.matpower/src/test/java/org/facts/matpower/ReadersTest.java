package org.facts.matpower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.facts.solver.Network;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.NetworkFile;
import org.facts.solver.io.NetworkReader;
import org.facts.solver.io.NetworkReaders;
import org.facts.solver.io.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadersTest {
  /** A reader with only the two methods that it must have. */
  private static final class Plain implements NetworkReader {
    @Override
    public boolean accepts(Path file) {
      return true;
    }

    @Override
    public Network read(Path file, Consumer<Diagnostic> notices) {
      return Network.builder().bus("a", 1, 1).build();
    }
  }

  @Test
  void theFormatDescribesItself() {
    assertThat(NetworkReaders.describe("a .fldc file"))
        .isEqualTo("a .fldc file or a MATPOWER case (.m or .mat)");
    assertThat(NetworkReaders.extensions()).containsExactly("m", "mat");
    assertThat(NetworkReaders.find(Path.of("A.MAT"))).containsInstanceOf(MatpowerReader.class);
    assertThat(NetworkReaders.find(Path.of("a.fldc"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "UTF-16LE",
        "x-UTF-16LE-BOM",
        "UTF-32BE",
        "X-UTF-32LE-BOM",
        "X-UTF-32BE-BOM"
      })
  void aCaseIsKnownByItsContent(String encoding, @TempDir Path folder) throws Exception {
    for (String name : List.of("grid", "grid.txt", "grid.fldc")) {
      Path file = Files.write(folder.resolve(name), Cases.TRIANGLE.getBytes(encoding));
      assertThat(NetworkReaders.detect(file).orElseThrow().read(file, notice -> {}).lines())
          .hasSize(3);
    }
  }

  @Test
  void aMatFileIsKnownByItsHeader(@TempDir Path folder) throws Exception {
    Network network = new Cases(folder).network(Cases.TRIANGLE);
    MatpowerExport.of(network).write(folder.resolve("grid.mat"), notice -> {});
    Path file = Files.move(folder.resolve("grid.mat"), folder.resolve("grid.dat"));
    assertThat(NetworkReaders.detect(file).orElseThrow().read(file, notice -> {}).buses())
        .isEqualTo(network.buses());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "// mpc.bus = [\nbus a",
        "bus mpc // baseMVA = 100",
        "function-mpc_1^1 /* mpc = 1 */"
      })
  void aFldcTextIsNoCase(String text, @TempDir Path folder) throws Exception {
    assertThat(NetworkReaders.detect(Files.writeString(folder.resolve("grid"), text))).isEmpty();
  }

  @Test
  void aPlainReaderOpensFilesButRefusesOptions() throws Exception {
    Path file = Path.of("grid.x");
    NetworkFile opened = new Plain().open(file, ReadOptions.defaults(), notice -> {});
    assertThat(opened.files()).containsExactly(file);
    assertThat(opened.warnings(Cases.mpf(opened.network()))).isEmpty();
    ReadOptions chinese = ReadOptions.defaults().withEncoding("GBK");
    assertThatThrownBy(() -> new Plain().open(file, chinese, notice -> {}))
        .hasMessageContaining("takes no encoding");
  }
}
