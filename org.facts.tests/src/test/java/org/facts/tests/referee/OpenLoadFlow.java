package org.facts.tests.referee;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.loadflow.LoadFlow;
import com.powsybl.loadflow.LoadFlowParameters;
import com.powsybl.loadflow.LoadFlowResult;
import com.powsybl.openloadflow.OpenLoadFlowParameters;
import com.powsybl.openloadflow.network.SlackBusSelectionMode;
import org.facts.solver.ac.AcBus.Voltage;

/**
 * PowSyBl's power flow, with one slack bus and every tap, shunt and DC line at its stored value.
 */
final class OpenLoadFlow {
  private OpenLoadFlow() {}

  static boolean solveDc(Network network) {
    return solve(network, parameters().setDc(true));
  }

  static boolean solveAc(Network network) {
    return solve(network, parameters());
  }

  /** In AC, with half of a transformer's charging at each end, as MATPOWER has it. */
  static boolean solveMatpowerCase(Network network) {
    return solve(network, parameters().setTwtSplitShuntAdmittance(true));
  }

  private static LoadFlowParameters parameters() {
    LoadFlowParameters parameters =
        new LoadFlowParameters()
            .setDistributedSlack(false)
            .setReadSlackBus(false)
            .setVoltageInitMode(LoadFlowParameters.VoltageInitMode.DC_VALUES)
            .setHvdcAcEmulation(false)
            .setUseReactiveLimits(false);
    OpenLoadFlowParameters.create(parameters)
        .setSlackBusSelectionMode(SlackBusSelectionMode.LARGEST_GENERATOR)
        .setPlausibleActivePowerLimit(Double.MAX_VALUE)
        .setDisableVoltageControlOfGeneratorsOutsideActivePowerLimits(false)
        .setNewtonRaphsonConvEpsPerEq(1e-9);
    return parameters;
  }

  /** Puts the flows and voltages into the network, and says whether its main island converged. */
  private static boolean solve(Network network, LoadFlowParameters parameters) {
    return run(network, parameters).getComponentResults().stream()
        .limit(1)
        .anyMatch(main -> main.getStatus() == LoadFlowResult.ComponentResult.Status.CONVERGED);
  }

  /** Skips the test where the power flow cannot run. */
  static LoadFlowResult run(Network network, LoadFlowParameters parameters) {
    assumeFalse(
        System.getProperty("os.name").equals("Linux")
            && !System.getProperty("os.arch").equals("amd64"),
        "OpenLoadFlow's native library exists on Linux only for x86-64");
    return LoadFlow.run(network, parameters);
  }

  /** The solved voltage at a terminal, in per unit. */
  static Voltage voltage(Terminal terminal) {
    var bus = terminal.getBusView().getBus();
    return new Voltage(bus.getV() / terminal.getVoltageLevel().getNominalV(), bus.getAngle());
  }

  /** That of a star point or a boundary point, which OpenLoadFlow leaves in two properties. */
  static Voltage innerVoltage(Identifiable<?> element, double kilovolts) {
    return new Voltage(
        Double.parseDouble(element.getProperty("v", "NaN")) / kilovolts,
        Double.parseDouble(element.getProperty("angle", "NaN")));
  }
}
