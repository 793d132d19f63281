package org.facts.powsybl.internal.format;

import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Generator;
import com.powsybl.iidm.network.HvdcLine;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.OperationalLimitsGroup;
import com.powsybl.iidm.network.ThreeWindingsTransformer;
import com.powsybl.iidm.network.TwoWindingsTransformer;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.psse.converter.extensions.PsseModelExtension;
import com.powsybl.psse.model.pf.PsseBus;
import com.powsybl.psse.model.pf.PsseGenerator;
import com.powsybl.psse.model.pf.PsseNonTransformerBranch;
import com.powsybl.psse.model.pf.PssePowerFlowModel;
import com.powsybl.psse.model.pf.PsseRates;
import com.powsybl.psse.model.pf.PsseTransformer;
import com.powsybl.psse.model.pf.PsseVoltageSourceConverter;
import com.powsybl.psse.model.pf.PsseVoltageSourceConverterDcTransmissionLine;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.facts.internal.equipment.CircuitNames;
import org.facts.internal.equipment.Notes;
import org.facts.internal.equipment.Notes.Remark;
import org.facts.internal.equipment.Origin;
import org.facts.internal.equipment.Placeholders;
import org.facts.powsybl.internal.iidm.Naming;
import org.facts.powsybl.internal.input.Failures;
import org.jspecify.annotations.Nullable;

/**
 * Gives a converted RAWX network what PowSyBl dropped: bus numbers and circuit ids as names,
 * voltage bands, machines' and converters' ratings, and emergency ratings.
 */
final class RawxSupplement implements Naming {
  private static final int EMERGENCY_SECONDS = 900;
  private static final int POWER_CONTROL = 2;
  private static final String VSC_LINE = "VscDcTransmissionLine-";
  private static final Remark SCHEDULED =
      Remark.warning(
          "scheduled-link", "A DC line without a rating may carry up to its scheduled power.");

  private final Network network;
  private final Map<String, String> names = new HashMap<>();

  RawxSupplement(Network network, Notes notes) {
    this.network = network;
    PsseModelExtension source = network.getExtension(PsseModelExtension.class);
    PssePowerFlowModel model = source.getPsseModel();
    model.getBuses().forEach(this::addBand);
    double base = model.getCaseIdentification().getSbase();
    model.getGenerators().forEach(machine -> addRating(machine, base));
    model.getNonTransformerBranches().forEach(this::addLine);
    model.getTransformers().forEach(this::addTransformer);
    model.getVoltageSourceConverterDcTransmissionLines().forEach(this::correctDirection);
    Map<String, Double> ratings = linkRatings(model);
    for (HvdcLine line : network.getHvdcLines()) {
      names.put(line.getId(), line.getNameOrId().strip().replaceFirst("^\\d+$", "DC$0"));
      // PowSyBl takes the greatest of the converters' limits, or makes up 1.2 times the schedule.
      double rating = ratings.getOrDefault(line.getId(), Double.POSITIVE_INFINITY);
      if (Double.isFinite(rating)) {
        line.setMaxP(rating);
      } else {
        line.setMaxP(line.getActivePowerSetpoint());
        notes.add(SCHEDULED, Origin.FILE, Failures.oneLine(name(line)));
      }
    }
  }

  /** PowSyBl takes the direction from the first converter, even where the second sets the power. */
  private void correctDirection(PsseVoltageSourceConverterDcTransmissionLine record) {
    HvdcLine line = network.getHvdcLine(VSC_LINE + record.getName());
    if (line != null && record.getConverter1().getType() != POWER_CONTROL) {
      // DCSET is what a converter feeds into its bus.
      line.setConvertersMode(
          record.getConverter2().getDcset() > 0
              ? HvdcLine.ConvertersMode.SIDE_1_RECTIFIER_SIDE_2_INVERTER
              : HvdcLine.ConvertersMode.SIDE_1_INVERTER_SIDE_2_RECTIFIER);
    }
  }

  /** The least limit of the converters of each VSC line, by PowSyBl's id for that line. */
  private static Map<String, Double> linkRatings(PssePowerFlowModel model) {
    Map<Integer, Double> kilovolts = new HashMap<>();
    model.getBuses().forEach(bus -> kilovolts.put(bus.getI(), bus.getBaskv()));
    Map<String, Double> ratings = new HashMap<>();
    for (var line : model.getVoltageSourceConverterDcTransmissionLines()) {
      for (PsseVoltageSourceConverter end : List.of(line.getConverter1(), line.getConverter2())) {
        double rating =
            Placeholders.converterRating(
                end.getSmax(), end.getImax(), kilovolts.getOrDefault(end.getIbus(), 0.0));
        ratings.merge(VSC_LINE + line.getName(), rating, Math::min);
      }
    }
    return ratings;
  }

  private void addBand(PsseBus bus) {
    if (network.getIdentifiable("B" + bus.getI()) instanceof Bus node
        && 0 < bus.getNvlo()
        && bus.getNvlo() <= bus.getNvhi()) {
      VoltageLevel level = node.getVoltageLevel();
      level
          .setLowVoltageLimit(Double.NaN)
          .setHighVoltageLimit(bus.getNvhi() * level.getNominalV())
          .setLowVoltageLimit(bus.getNvlo() * level.getNominalV());
    }
  }

  /** An MBASE that equals the system's base is the default, and says nothing of the machine. */
  private void addRating(PsseGenerator machine, double base) {
    Generator generator = network.getGenerator("B" + machine.getI() + "-G" + machine.getId());
    if (generator != null && machine.getMbase() > 0 && machine.getMbase() != base) {
      generator.setRatedS(machine.getMbase());
    }
  }

  private void addLine(PsseNonTransformerBranch branch) {
    if (named("L", branch.getCkt(), branch.getI(), branch.getJ()) instanceof Line line) {
      rate(line.getOrCreateSelectedOperationalLimitsGroup1(), branch.getRates());
      line.getOperationalLimitsGroups2().forEach(OperationalLimitsGroup::removeCurrentLimits);
    }
  }

  private void addTransformer(PsseTransformer record) {
    Identifiable<?> found =
        named("T", record.getCkt(), record.getI(), record.getJ(), record.getK());
    if (found instanceof TwoWindingsTransformer two) {
      rate(two.getOrCreateSelectedOperationalLimitsGroup1(), record.getWinding1Rates());
      two.getOperationalLimitsGroups2().forEach(OperationalLimitsGroup::removeCurrentLimits);
    } else if (found instanceof ThreeWindingsTransformer three) {
      rate(three.getLeg1().getOrCreateSelectedOperationalLimitsGroup(), record.getWinding1Rates());
      rate(three.getLeg2().getOrCreateSelectedOperationalLimitsGroup(), record.getWinding2Rates());
      rate(three.getLeg3().getOrCreateSelectedOperationalLimitsGroup(), record.getWinding3Rates());
    }
  }

  /** Finds a branch under PowSyBl's id for it, and names it. A bus 0 is none. */
  private @Nullable Identifiable<?> named(String kind, String circuit, int... buses) {
    String id = kind + "-" + CircuitNames.of("1", buses) + "-" + circuit;
    names.put(id, CircuitNames.of(circuit.strip(), buses));
    return network.getIdentifiable(id);
  }

  /** Puts the file's MVA in place of PowSyBl's amperes, in which a placeholder does not show. */
  private static void rate(OperationalLimitsGroup limits, PsseRates rates) {
    limits.removeCurrentLimits();
    if (rates.getRate1() > 0) {
      limits
          .newApparentPowerLimits()
          .setPermanentLimit(rates.getRate1())
          .beginTemporaryLimit()
          .setName("RATE2")
          .setAcceptableDuration(EMERGENCY_SECONDS)
          .setValue(Math.max(rates.getRate1(), rates.getRate2()))
          .endTemporaryLimit()
          .add();
    }
  }

  @Override
  public String busName(Bus bus) {
    return Naming.nodes(bus).get(0).getId().substring("B".length());
  }

  @Override
  public String busLabel(Bus bus) {
    return Naming.nodes(bus).get(0).getOptionalName().orElse("");
  }

  @Override
  public String name(Identifiable<?> element) {
    return names.getOrDefault(element.getId(), "");
  }
}
