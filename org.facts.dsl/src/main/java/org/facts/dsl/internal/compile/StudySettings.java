package org.facts.dsl.internal.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.facts.dsl.IssueCode;
import org.facts.dsl.Span;
import org.facts.dsl.internal.syntax.Names;
import org.facts.dsl.internal.syntax.Spans;
import org.facts.dsl.internal.syntax.Wording;
import org.facts.dsl.language.fldc.Amount;
import org.facts.dsl.language.fldc.Quantity;
import org.facts.dsl.language.fldc.StudyDeclaration;
import org.facts.dsl.language.fldc.StudySetting;
import org.facts.solver.study.Study;

/** Compiles the kind and the settings of one study. A setting that is left out has its default. */
final class StudySettings implements Study.Visitor<Study> {
  private static final int MOST_SAMPLES = 100_000;

  private final Findings findings;
  private final Values values;
  private final LineReferences lines;
  private final StudyDeclaration model;
  private final Map<String, StudySetting> unused = new LinkedHashMap<>();
  private final List<String> known = new ArrayList<>();

  StudySettings(Context context, LineReferences lines, StudyDeclaration model) {
    findings = context.findings();
    values = context.values();
    this.lines = lines;
    this.model = model;
  }

  Optional<Study> compile() {
    for (StudySetting setting : model.getSettings()) {
      String key = setting.getKey().toLowerCase(Locale.ROOT);
      if (unused.putIfAbsent(key, setting) != null) {
        findings.add(
            IssueCode.REPEATED,
            Spans.of(setting),
            "The study already sets '" + key + "'. Keep one of the two.");
      }
    }
    Optional<Study> study =
        values
            .choice(model.getKind(), "a kind of study", Study.defaults(), Study::kind)
            .map(usual -> usual.accept(this));
    study.ifPresent(found -> unused.forEach((key, setting) -> misplaced(found, key, setting)));
    return study;
  }

  @Override
  public Study congestion(Study.Congestion usual) {
    return new Study.Congestion(
        numbers("generation", this::factor, usual.generation()),
        numbers("load", this::factor, usual.load()));
  }

  @Override
  public Study damage(Study.Damage usual) {
    return new Study.Damage(
        list(
            "remove",
            size -> Changes.amount(values, size.getValue(), size.isPercent()),
            usual.removed()),
        (int) single("samples", this::samples).orElse(usual.samples()),
        single("seed", values::seed).orElse(usual.seed()));
  }

  @Override
  public Study devices(Study.Devices usual) {
    return new Study.Devices(
        numbers("facts", share -> values.percent(share, "A share of the lines"), usual.shares()),
        numbers("range", range -> values.percent(range, "A device's range"), usual.ranges()),
        single("seed", values::seed).orElse(usual.seed()));
  }

  @Override
  public Study outage(Study.Outage usual) {
    return take("lines")
        .map(given -> new Study.Outage(lines.resolve(given.getLines())))
        .orElse(usual);
  }

  @Override
  public Study trip(Study.Trip usual) {
    return new Study.Trip(
        take("plants").map(given -> lines.buses(given.getPlants())).orElse(List.of()),
        take("links").map(given -> lines.links(given.getLines())).orElse(List.of()));
  }

  private void misplaced(Study study, String key, StudySetting setting) {
    findings.add(
        IssueCode.UNKNOWN_WORD,
        Spans.of(setting),
        "'"
            + key
            + "' is no setting of the "
            + study.kind()
            + " study, which takes "
            + Wording.either(known)
            + ".");
  }

  private Optional<StudySetting> take(String key) {
    known.add(key);
    return Optional.ofNullable(unused.remove(key));
  }

  private List<Double> numbers(String key, ToDoubleFunction<Amount> read, List<Double> usual) {
    return list(
        key,
        amount -> Optional.of(read.applyAsDouble(amount)).filter(value -> !value.isNaN()),
        usual);
  }

  private <T> List<T> list(String key, Function<Amount, Optional<T>> read, List<T> usual) {
    List<Amount> given = take(key).<List<Amount>>map(StudySetting::getValues).orElse(List.of());
    for (int i = 1; i < given.size(); i++) {
      checkComma(given.get(i - 1), given.get(i));
    }
    List<T> valid = given.stream().flatMap(amount -> read.apply(amount).stream()).toList();
    return valid.isEmpty() ? usual : valid;
  }

  /** 1,5 could be the two values 1 and 5, or one and a half. */
  private void checkComma(Amount before, Amount after) {
    Span span = Spans.of(before, after.getValue());
    String written = values.written(span);
    if (written.matches("\\d+,\\d+")) {
      String decimal = written.replace(',', '.');
      String two = written.replace(",", ", ");
      findings.add(
          IssueCode.DECIMAL_COMMA,
          span,
          Names.show(written)
              + " is ambiguous. Write "
              + Names.show(decimal)
              + " for one number, or "
              + Names.show(two)
              + " for two.",
          decimal,
          two);
    }
  }

  private OptionalLong single(String key, Function<Quantity, OptionalLong> read) {
    Optional<StudySetting> setting = take(key);
    if (setting.isEmpty()) {
      return OptionalLong.empty();
    }
    List<Amount> given = setting.get().getValues();
    if (given.size() > 1 || given.get(0).isPercent()) {
      findings.add(
          IssueCode.BAD_VALUE, Spans.of(setting.get()), "'" + key + "' takes one whole number.");
      return OptionalLong.empty();
    }
    return read.apply(given.get(0).getValue());
  }

  private OptionalLong samples(Quantity given) {
    return values.whole(given, "The number of samples", 1, MOST_SAMPLES);
  }

  private double factor(Amount given) {
    if (!given.isPercent()) {
      return values.factor(given.getValue());
    }
    findings.add(
        Wording.factorAsPercent(IssueCode.BAD_VALUE, Spans.of(given), given.getValue().getValue()));
    return Double.NaN;
  }
}
