package org.facts.matpower.internal.read;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.facts.matpower.internal.value.Matrix;
import org.facts.matpower.internal.value.Struct;
import org.facts.matpower.internal.value.Value;

/**
 * The tables of MATPOWER, PowerModels and pandapower that bear on active power beside bus, gen and
 * branch. The full model takes those that have a layout here. For the others, and in the basic
 * model, knowing one only makes its warning more exact. Columns are counted from 0.
 */
enum KnownTable {
  DC_LINES("dcline", "DC line in service", "DC lines in service", 10, 2),
  SWITCHES("switch", "closed switch", "closed switches", 5, 4, 6),
  STORAGE("storage", "storage unit in service", "storage units in service", 6, 16),
  COMPENSATORS("tcsc", "series compensator in service", "series compensators in service", -1, 6),
  DC_BUSES("busdc dcbus", "bus of a DC grid", "buses of a DC grid", -1),
  CONVERTERS("convdc dcconv", "converter of a DC grid", "converters of a DC grid", -1),
  DC_BRANCHES("branchdc dcbranch", "branch of a DC grid", "branches of a DC grid", -1),
  PANDAPOWER_DC_BUSES("bus_dc", "bus of a DC grid", "buses of a DC grid", -1),
  PANDAPOWER_CONVERTERS("vsc", "converter of a DC grid", "converters of a DC grid", -1),
  PANDAPOWER_DC_BRANCHES("branch_dc", "branch of a DC grid", "branches of a DC grid", -1),
  INTERFACES("if", "interface limit", "interface limits", -1),
  RESERVES("reserves", "reserve requirement", "reserve requirements", -1);

  private final String fields;
  private final String one;
  private final String several;
  private final int rating;

  @SuppressWarnings("ImmutableEnumChecker") // It is never changed.
  private final int[] status;

  /**
   * Takes the column of the rating in MW, or -1, and those that are above 0 in a row that counts.
   */
  KnownTable(String fields, String one, String several, int rating, int... status) {
    this.fields = fields;
    this.one = one;
    this.several = several;
    this.rating = rating;
    this.status = status;
  }

  static Optional<KnownTable> named(String field) {
    String name = field.toLowerCase(Locale.ROOT);
    return Stream.of(values())
        .filter(table -> List.of(table.fields.split(" ", -1)).contains(name))
        .findFirst();
  }

  /** The matrix with one row for each element, unless the field has another layout. */
  Optional<Matrix> rows(Value field) {
    Value rows = field;
    if (field instanceof Struct struct && (this == INTERFACES || this == RESERVES)) {
      rows = struct.get(this == INTERFACES ? "lims" : "zones");
    }
    return rows instanceof Matrix matrix
            && matrix.unknownColumns().isEmpty()
            && IntStream.of(status).allMatch(column -> column < matrix.columns())
        ? Optional.of(matrix)
        : Optional.empty();
  }

  /** Those rows with the names of their columns, if they have all that the full model needs. */
  Optional<Sheet> sheet(String field, Matrix rows, Label label, Messages messages) {
    if (this == DC_LINES && !field.equals(DcLines.FIELD)) {
      return Optional.empty();
    }
    return layout().flatMap(layout -> layout.sheet(field, rows, label, messages));
  }

  /** What the full model needs to take such a table, as a sentence; empty if it takes none. */
  Optional<String> needs() {
    return layout()
        .map(
            layout ->
                layout.named()
                    ? "The full model needs all tables of a DC grid, this one with the columns "
                        + layout.needed().replace(" ", ", ")
                        + "."
                    : "The full model needs one matrix named "
                        + fields
                        + ", with its columns up to "
                        + layout.needed()
                        + ".");
  }

  /**
   * The columns of a table.
   *
   * @param usual their names, in their usual order
   * @param needed the names of those without which it cannot be taken
   * @param named whether its tool finds them by the comment above the table, in any order
   */
  private record Layout(String usual, String needed, boolean named) {
    Optional<Sheet> sheet(String field, Matrix rows, Label label, Messages messages) {
      List<String> labelled = label.columns(rows.columns());
      List<String> wanted = List.of(needed.split(" ", -1));
      boolean byLabel = named && (label.declaresColumns() || labelled.contains(wanted.get(0)));
      Sheet sheet =
          new Sheet(field, rows, byLabel ? labelled : List.of(usual.split(" ", -1)), messages);
      return Optional.of(sheet)
          .filter(it -> wanted.stream().allMatch(name -> it.column(name) >= 0));
    }
  }

  private Optional<Layout> layout() {
    return Optional.ofNullable(
        switch (this) {
          case DC_LINES -> new Layout(DcLines.HEADINGS, "Pmax", false);
          case SWITCHES ->
              new Layout("f_bus t_bus psw qsw state thermal_rating status", "status", false);
          case STORAGE ->
              new Layout(
                  "storage_bus ps qs energy energy_rating charge_rating discharge_rating"
                      + " charge_efficiency discharge_efficiency thermal_rating qmin qmax r x"
                      + " p_loss q_loss status",
                  "status",
                  false);
          case COMPENSATORS ->
              new Layout(
                  "fbus tbus x_l x_cvar set_p angle status controllable min_angle max_angle",
                  "max_angle",
                  false);
          case DC_BUSES -> new Layout("busdc_i grid Pdc", "busdc_i", true);
          case CONVERTERS ->
              new Layout(
                  "busdc_i busac_i type_dc type_ac P_g Q_g islcc Vtar rtf xtf transformer tm bf"
                      + " filter rc xc reactor basekVac Vmmax Vmmin Imax status LossA LossB"
                      + " LossCrec LossCinv droop Pdcset Vdcset dVdcset Pacmax Pacmin Qacmax Qacmin",
                  "busdc_i busac_i status Pacmax Pacmin",
                  true);
          case DC_BRANCHES ->
              new Layout(
                  "fbusdc tbusdc r l c rateA rateB rateC status",
                  "fbusdc tbusdc rateA status",
                  true);
          default -> null;
        });
  }

  /** How much is in those rows; empty if none of them counts. */
  Optional<String> content(Matrix table) {
    int[] rows =
        IntStream.range(0, table.rows())
            .filter(row -> IntStream.of(status).noneMatch(column -> table.get(row, column) <= 0))
            .toArray();
    double total =
        rating < 0 || rating >= table.columns()
            ? 0
            : IntStream.of(rows).mapToDouble(row -> table.get(row, rating)).sum();
    String power =
        total > 0 && Double.isFinite(total) ? ", for " + Words.number(total) + " MW" : "";
    return rows.length == 0
        ? Optional.empty()
        : Optional.of(Words.count(rows.length, one, several) + power);
  }
}
