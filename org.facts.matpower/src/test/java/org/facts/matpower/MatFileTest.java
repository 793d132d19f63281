package org.facts.matpower;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.facts.matpower.Cases.TRIANGLE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import org.facts.matpower.internal.value.Struct;
import org.facts.matpower.internal.write.CaseBinary;
import org.facts.solver.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MatFileTest {
  private final Path folder;
  private final Cases cases;

  MatFileTest(@TempDir Path folder) {
    this.folder = folder;
    cases = new Cases(folder);
  }

  /** The triangle with some other fields, uncompressed. */
  static byte[] sample(Cases cases) throws Exception {
    MatpowerCase source =
        cases.read(TRIANGLE + "mpc.bus_name = {'A'; 'B'; 'C'}; mpc.user.on = true;");
    return CaseBinary.of(Struct.of(source.conversion().data().fields()));
  }

  /** The header of a file, and one compressed variable of these bytes, repeated. */
  private static byte[] compressed(byte[] file, byte[] content, int times) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      for (int i = 0; i < times; i++) {
        out.write(content);
      }
    }
    return ByteBuffer.allocate(136 + packed.size())
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(file, 0, 128)
        .putInt(15)
        .putInt(packed.size())
        .put(packed.toByteArray())
        .array();
  }

  private String code(byte[] content) throws IOException {
    return cases.errors("case.mat", content).get(0).code();
  }

  @Test
  void readsWhatOctaveSaves() throws Exception {
    MatpowerCase expected = cases.read("triangle.m", TRIANGLE.getBytes(UTF_8));
    Cases.octave(
        folder,
        """
        mpc = triangle; mpc.bus_name = {'Köln'; 'B'; ''}; mpc.A = speye(3); mpc.z = 1i;
        mpc.list = struct('a', {1, 2}); mpc.cube = ones(2, 2, 2); mpc.gen = int32(mpc.gen);
        other = mpc; note = 'text';
        save -v7 packed.mat mpc note other
        save -v6 plain.mat other
        save -v7 separate.mat -struct mpc
        save -text text.mat mpc
        save -v7 none.mat note
        again = mpc; save -v7 two.mat other again
        """);
    for (String name : List.of("packed.mat", "plain.mat", "separate.mat")) {
      Network network = MatpowerCase.read(folder.resolve(name), notice -> {}).network();
      assertThat(network.buses()).isEqualTo(expected.network().buses());
      assertThat(network.lines()).isEqualTo(expected.network().lines());
    }
    assertThat(MatpowerCase.read(folder.resolve("packed.mat"), notice -> {}).busName(0))
        .contains("Köln");
    assertThat(code(Files.readAllBytes(folder.resolve("text.mat")))).isEqualTo("mat-format");
    assertThat(code(Files.readAllBytes(folder.resolve("none.mat")))).isEqualTo("not-a-case");
    assertThat(code(Files.readAllBytes(folder.resolve("two.mat")))).isEqualTo("ambiguous-case");
  }

  @Test
  void tellsHowToSaveVersion73Again() throws Exception {
    assertThat(
            cases
                .errors("case.mat", "MATLAB 7.3 MAT-file, Platform".getBytes(UTF_8))
                .get(0)
                .message())
        .contains("7.3", "-v7");
  }

  @Test
  void refusesEveryTruncation() throws Exception {
    byte[] file = sample(cases);
    for (int length = 130; length < file.length; length += 13) {
      assertThat(code(Arrays.copyOf(file, length))).isEqualTo("truncated-file");
    }
  }

  @Test
  void checksTheSumOfCompressedData() throws Exception {
    byte[] plain = sample(cases);
    byte[] file = compressed(plain, Arrays.copyOfRange(plain, 128, plain.length), 1);
    assertThat(cases.read("case.mat", file).network().demand()).isEqualTo(140);
    file[file.length - 1]++;
    assertThat(code(file)).isEqualTo("damaged-file");
  }

  @Test
  void refusesWhatUnpacksPastTheLimit() throws Exception {
    assertThat(code(compressed(sample(cases), new byte[1 << 20], 100))).isEqualTo("limit-exceeded");
  }
}
