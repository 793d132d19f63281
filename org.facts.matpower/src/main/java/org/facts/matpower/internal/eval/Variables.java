package org.facts.matpower.internal.eval;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.facts.matpower.internal.value.Budget;
import org.facts.matpower.internal.value.Failure;
import org.facts.matpower.internal.value.Unknown;
import org.facts.matpower.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** The variables of the function being evaluated. */
final class Variables {
  private final Map<String, Value> values = new LinkedHashMap<>();
  private final Map<String, Unknown> shared = new HashMap<>();
  private final Budget budget;

  Variables(Budget budget) {
    this.budget = budget;
  }

  @Nullable Value get(String name) {
    return values.get(name);
  }

  void set(String name, Value value, int at) {
    if (value.depth() > Budget.MAX_DEPTH) {
      throw Failure.tooDeep(at);
    }
    Value stored = shared.containsKey(name) ? shared.get(name) : value;
    budget.hold(weight(stored) - weight(values.put(name, stored)));
  }

  /** Makes a variable permanently unknown, since any function may change it. */
  void share(String name, Unknown reason) {
    shared.put(name, reason);
    set(name, reason, reason.at());
  }

  void clear(String name) {
    budget.hold(-weight(values.remove(name)));
  }

  Map<String, Value> all() {
    return Collections.unmodifiableMap(values);
  }

  private static long weight(@Nullable Value value) {
    return value == null ? 0 : 8 + value.weight();
  }
}
