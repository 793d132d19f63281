package org.facts.powsybl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.facts.solver.Bus;
import org.facts.solver.Link;
import org.facts.solver.Shifter;
import org.facts.solver.io.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XiidmTest {
  /** A line, an open line and a DC link from north to south, and a shifter from there to a town. */
  static final String GRID =
      """
      <network xmlns="http://www.powsybl.org/schema/iidm/1_12" id="n" caseDate="2024-01-01T00:00:00Z" forecastDistance="0" sourceFormat="test" minimumValidationLevel="STEADY_STATE_HYPOTHESIS">
        <substation id="N">
          <voltageLevel id="N4" nominalV="400" topologyKind="BUS_BREAKER">
            <busBreakerTopology><bus id="north"/></busBreakerTopology>
            <generator id="G" energySource="OTHER" minP="0" maxP="900" voltageRegulatorOn="true" targetP="300" targetV="400" bus="north" connectableBus="north"/>
            <lccConverterStation id="C1" lossFactor="1" powerFactor="0.8" bus="north" connectableBus="north"/>
          </voltageLevel>
        </substation>
        <substation id="S">
          <voltageLevel id="S4" nominalV="400" topologyKind="BUS_BREAKER">
            <busBreakerTopology><bus id="south"/><bus id="town"/></busBreakerTopology>
            <load id="L" loadType="UNDEFINED" p0="300" q0="50" bus="town" connectableBus="town"/>
            <load id="idle" loadType="UNDEFINED" p0="70" q0="0" connectableBus="town"/>
            <lccConverterStation id="C2" lossFactor="1" powerFactor="0.8" bus="south" connectableBus="south"/>
          </voltageLevel>
          <twoWindingsTransformer id="PST" r="0" x="16" g="0" b="0" ratedU1="400" ratedU2="400" voltageLevelId1="S4" bus1="south" connectableBus1="south" voltageLevelId2="S4" bus2="town" connectableBus2="town">
            <phaseTapChanger lowTapPosition="0" tapPosition="1" regulationMode="FIXED_TAP">
              <step r="0" x="0" g="0" b="0" rho="1" alpha="10"/>
              <step r="0" x="0" g="0" b="0" rho="1" alpha="2"/>
              <step r="0" x="0" g="0" b="0" rho="1" alpha="-20"/>
            </phaseTapChanger>
            <operationalLimitsGroup1 id="a"><currentLimits permanentLimit="9999"/></operationalLimitsGroup1>
          </twoWindingsTransformer>
        </substation>
        <line id="main" r="1" x="32" g1="0" b1="0" g2="0" b2="0" voltageLevelId1="N4" bus1="north" connectableBus1="north" voltageLevelId2="S4" bus2="south" connectableBus2="south" selectedOperationalLimitsGroupId1="winter">
          <operationalLimitsGroup1 id="summer"><currentLimits permanentLimit="500"/></operationalLimitsGroup1>
          <operationalLimitsGroup1 id="winter">
            <currentLimits permanentLimit="1000">
              <temporaryLimit name="long" acceptableDuration="1200" value="1200"/>
              <temporaryLimit name="short" acceptableDuration="60" value="1500"/>
            </currentLimits>
          </operationalLimitsGroup1>
          <operationalLimitsGroup2 id="a"><apparentPowerLimits permanentLimit="900"/></operationalLimitsGroup2>
        </line>
        <line id="0c6f3b1e-8a55-4f6e-9d0a-3c1b2a4d5e6f" r="1" x="32" g1="0" b1="0" g2="0" b2="0" voltageLevelId1="N4" bus1="north" connectableBus1="north" voltageLevelId2="S4" connectableBus2="south"/>
        <hvdcLine id="cable" r="1" nominalV="400" convertersMode="SIDE_1_RECTIFIER_SIDE_2_INVERTER" activePowerSetpoint="100" maxP="250" converterStation1="C1" converterStation2="C2"/>
      </network>
      """;

  @TempDir Path folder;

  @Test
  void saysThatAFictitiousInjectionIsLeftOut() throws Exception {
    String grid = GRID.replace("<bus id=\"town\"", "<bus id=\"town\" fictitiousP0=\"5\"");
    assertThat(Read.of(write("grid.xml", grid)).said("left-out")).contains("Fictitious", "town");
  }

  @Test
  void givesTheFullModel() throws Exception {
    Read read = Read.of(write("grid.xml", GRID));
    assertThat(read.network().buses())
        .containsExactly(new Bus("north", 900, 0), new Bus("south", 0, 0), new Bus("town", 0, 300));
    assertThat(read.network().links()).containsExactly(new Link("cable", 0, 1, -250, 250, false));
    assertThat(read.line("north-south").open()).isTrue();
    assertThat(read.line("main").susceptance().nominal()).isCloseTo(50, within(1e-9));
    assertThat(read.line("PST").shift()).isEqualTo(-2);
    assertThat(read.network().shifter(read.lines().indexOf("PST"))).contains(new Shifter(-10, 20));
    assertThat(read.said("out-of-service")).contains("idle");
  }

  @Test
  void ratesABranchByItsSelectedLimitsAndNotByAPlaceholder() throws Exception {
    Read read = Read.of(write("grid.xiidm", GRID));
    assertThat(read.line("main").capacity()).isCloseTo(692.82, within(0.01));
    assertThat(read.network().emergencyCapacity(read.lines().indexOf("main")))
        .isCloseTo(831.38, within(0.01));
    assertThat(read.line("PST").capacity()).isInfinite();
  }

  @Test
  void locatesAWrongValue() throws Exception {
    Diagnostic word = Read.error(write("a.xiidm", GRID.replace("p0=\"300\"", "p0=\"many\"")));
    assertThat(word.line()).isEqualTo(12);
    assertThat(word.message()).contains("'many'");
    Diagnostic limits = Read.error(write("a.xiidm", GRID.replace("minP=\"0\"", "minP=\"901\"")));
    assertThat(limits.line()).isEqualTo(5);
    assertThat(limits.message()).contains("'G'");
  }

  @Test
  void namesTheCauseOfARefusal() throws Exception {
    assertThat(Read.error(write("a.xiidm", GRID.replace("1_12", "1_15"))).message())
        .contains("1.15", "up to 1.14");
    assertThat(Read.error(write("a.xiidm", GRID.substring(0, 900))).code())
        .isEqualTo("truncated-file");
    assertThat(Read.error(write("a.xiidm", "<html/>")).code()).isEqualTo("not-a-case");
    assertThat(
            Read.error(write("a.xiidm", GRID.lines().findFirst().orElseThrow() + "</network>"))
                .code())
        .isEqualTo("no-buses");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
