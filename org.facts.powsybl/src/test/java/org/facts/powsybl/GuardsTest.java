package org.facts.powsybl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.facts.testing.Resources;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The limits on archives and XML. No file may lead to a request at this test's own server. */
class GuardsTest {
  private static final String RDF =
      "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>%s</rdf:RDF>";

  @TempDir Path folder;
  private final AtomicInteger requests = new AtomicInteger();
  private HttpServer server;
  private String address;

  @BeforeEach
  void listen() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.sendResponseHeaders(404, -1);
        });
    server.start();
    address = "http://127.0.0.1:" + server.getAddress().getPort() + "/x";
  }

  @AfterEach
  void nothingWasRequested() {
    server.stop(0);
    assertThat(requests).hasValue(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE a SYSTEM 'URL'>",
        "<!DOCTYPE a [<!ENTITY % p SYSTEM 'URL'> %p;]>",
        "<!DOCTYPE a [<!ENTITY e SYSTEM 'FILE'>]>",
        "<!DOCTYPE a [<!ENTITY d 'dd'><!ENTITY e '&d;&d;'>]>"
      })
  void refusesADoctype(String doctype) throws Exception {
    Path other = Files.writeString(folder.resolve("other.txt"), "text");
    String xml =
        doctype.replace("URL", address).replace("FILE", other.toUri().toString())
            + RDF.formatted("&e;");
    assertThat(Read.error(zipOf(xml.getBytes(UTF_8))).code()).isEqualTo("unsafe-xml");
    Path wide = Files.writeString(folder.resolve("a.xiidm"), xml, UTF_16);
    assertThat(Read.error(wide).code()).isEqualTo("unsafe-xml");
  }

  @Test
  void refusesAnInclusion() throws Exception {
    String include = "<include xmlns='http://www.w3.org/2001/XInclude' href='" + address + "'/>";
    assertThat(Read.error(zipOf(RDF.formatted(include).getBytes(UTF_8))).message())
        .contains("XInclude");
  }

  @Test
  void followsNoAddressInAGridThatItReads() throws Exception {
    String hints =
        " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation='urn:x "
            + address
            + "' ";
    String style = "<?xml-stylesheet href='" + address + "'?>";
    Path xiidm = folder.resolve("a.xiidm");
    Files.writeString(xiidm, XiidmTest.GRID.replaceFirst(" id=", hints + "id=") + style);
    assertThat(Read.of(xiidm).buses()).isNotEmpty();

    Path model = Resources.unpack("cgmes3-test-models/MiniGrid", folder);
    try (Stream<Path> files = Files.list(model)) {
      for (Path file : files.toList()) {
        String dependency = "<md:Model.DependentOn rdf:resource='" + address + "'/></md:FullModel>";
        Files.writeString(
            file,
            Files.readString(file)
                .replace("<rdf:RDF ", style + "<rdf:RDF" + hints)
                .replace("</md:FullModel>", dependency));
      }
    }
    Files.writeString(model.resolve("a_EQ_.jsonld"), "{\"@context\": \"" + address + "\"}");
    assertThat(Read.of(model).buses()).hasSize(15);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void followsNoLinkOutOfAFolder() throws Exception {
    Path model = Files.createDirectory(folder.resolve("model"));
    Files.createSymbolicLink(
        model.resolve("a.xml"), Files.writeString(folder.resolve("b.xml"), "<b/>"));
    assertThat(Read.error(model).message()).contains("is a link");
  }

  @Test
  void limitsTheDepthAndTheLengthOfXml() throws Exception {
    assertThat(Read.error(zipOf(RDF.formatted("<a>".repeat(100_000)).getBytes(UTF_8))).message())
        .contains("nested more than 50 deep");
    assertThat(
            Read.error(zipOf(RDF.formatted("<!--" + " ".repeat(2 << 20)).getBytes(UTF_8)))
                .message())
        .contains("longer than 1 MB");
  }

  @Test
  void limitsTheNestingOfZips() throws Exception {
    byte[] bytes = new byte[0];
    for (int depth = 0; depth < 4; depth++) {
      bytes = Read.zip(Map.of("a.zip", bytes));
    }
    assertThat(Read.error(write(bytes)).message()).contains("nested more than 3 deep");
  }

  @Test
  void limitsTheEntriesOfAllZipsTogether() throws Exception {
    Map<String, byte[]> entries = new HashMap<>();
    for (int i = 0; i < 600; i++) {
      entries.put(i + ".txt", new byte[0]);
    }
    byte[] half = Read.zip(entries);
    assertThat(Read.error(write(Read.zip(Map.of("a.zip", half, "b.zip", half)))).message())
        .contains("more than 1000 files");
  }

  @Test
  void limitsTheUnpackedSizeAndHoldsAnEntryToTheOneThatItDeclares() throws Exception {
    assertThat(Read.error(declaring("a.xml", 2_000_000_000)).message())
        .contains("more than 1024 MB");
    assertThat(Read.error(declaring("a.zip", 200_000_000)).message()).contains("more than 128 MB");
    assertThat(Read.error(declaring("a.xml", 10)).code()).isEqualTo("bad-archive");
  }

  @Test
  void saysWhenAModelCannotFitIntoTheHeap() throws Exception {
    long half = Runtime.getRuntime().maxMemory() / 2;
    assumeTrue(half < 1 << 29, "This test needs a heap of less than 1 GB");
    try (RandomAccessFile sparse = new RandomAccessFile(folder.resolve("a.xml").toFile(), "rw")) {
      sparse.setLength(half + 1);
    }
    assertThat(Read.error(folder).message()).contains("memory", "-Xmx");
  }

  /** A zip of a megabyte of zeros, whose directory gives another size. */
  private Path declaring(String name, int size) throws IOException {
    byte[] bytes = Read.zip(Map.of(name, new byte[1 << 20]));
    int directory = new String(bytes, ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, size);
    return write(bytes);
  }

  private Path zipOf(byte[] xml) throws IOException {
    return write(Read.zip(Map.of("a.xml", xml)));
  }

  private Path write(byte[] zip) throws IOException {
    return Files.write(folder.resolve("a.zip"), zip);
  }
}
