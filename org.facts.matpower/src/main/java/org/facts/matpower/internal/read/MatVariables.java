package org.facts.matpower.internal.read;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.facts.matpower.internal.eval.Workspace;
import org.facts.matpower.internal.value.Budget;
import org.facts.matpower.internal.value.Cell;
import org.facts.matpower.internal.value.Failure;
import org.facts.matpower.internal.value.Matrix;
import org.facts.matpower.internal.value.Struct;
import org.facts.matpower.internal.value.Text;
import org.facts.matpower.internal.value.Unknown;
import org.facts.matpower.internal.value.Value;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Sources;

/** The variables of a .mat file, as the values that the evaluator would give. */
final class MatVariables {
  private final int at;
  private final Budget budget;

  private MatVariables(int at, Budget budget) {
    this.at = at;
    this.budget = budget;
  }

  /** Reads the file that has an offset, at which all its faults stand. */
  static Workspace read(byte[] bytes, int at, Budget budget) {
    try {
      budget.begin(at);
      Map<String, Value> variables = new MatVariables(at, budget).variables(bytes);
      budget.hold(Struct.of(variables).weight());
      return new Workspace(
          at, true, "", List.of(), variables, new HashMap<>(), Map.of(), List.of());
    } catch (Failure failure) {
      throw failure.movedTo(at);
    }
  }

  private Map<String, Value> variables(byte[] bytes) {
    MatFileFrame.check(bytes);
    Map<String, Value> variables = new LinkedHashMap<>();
    try (MatFile file = new BoundedMatReader(Sources.wrap(bytes)).readMat()) {
      for (MatFile.Entry entry : file.getEntries()) {
        variables.put(entry.getName(), value(entry.getValue()));
      }
    } catch (IOException | RuntimeException e) {
      // MFL reports bad data by whatever exception it meets, and wraps ours.
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof Failure failure) {
          throw failure;
        }
      }
      throw MatFileFrame.damaged();
    }
    return variables;
  }

  private Value value(Array array) {
    if (array.getNumDimensions() != 2) {
      return unsupported("arrays of more than two dimensions");
    }
    int rows = array.getNumRows();
    int columns = array.getNumCols();
    if (rows < 0 || columns < 0) {
      throw MatFileFrame.damaged();
    }
    if (array instanceof us.hebi.matlab.mat.types.Matrix matrix) {
      if (matrix.isComplex()) {
        return unsupported("complex numbers");
      }
      if (array instanceof us.hebi.matlab.mat.types.Sparse && (long) rows * columns > 1_000_000) {
        return unsupported("large sparse matrices");
      }
      budget.allocate(rows, columns);
      return Matrix.of(rows, columns, matrix::getDouble).withLogical(matrix.isLogical());
    }
    if (array instanceof Char text) {
      budget.allocate(rows, 8 + columns / 4);
      return rows == 0 || columns == 0
          ? Text.of("")
          : new Text(IntStream.range(0, rows).mapToObj(text::getRow).toList());
    }
    if (array instanceof us.hebi.matlab.mat.types.Cell cell) {
      return Cell.of(
          rows,
          columns,
          IntStream.range(0, cell.getNumElements()).mapToObj(i -> value(cell.get(i))).toList());
    }
    if (array instanceof us.hebi.matlab.mat.types.Struct struct && rows == 1 && columns == 1) {
      Map<String, Value> fields = new LinkedHashMap<>();
      struct.getFieldNames().forEach(name -> fields.put(name, value(struct.get(name))));
      return Struct.of(fields);
    }
    return unsupported("objects, functions or arrays of structs");
  }

  private Unknown unsupported(String what) {
    return Failure.unevaluable(at, "FLDC does not read " + what + ".").asUnknown(at);
  }
}
