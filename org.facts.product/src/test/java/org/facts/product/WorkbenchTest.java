package org.facts.product;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The tests of the package {@code inside}; with {@code -Dinside=Class[#method],...} only those. */
class WorkbenchTest {
  @TestFactory
  List<DynamicTest> inTheWorkbench() throws Exception {
    return WorkbenchRun.named("tests").run(System.getProperty("inside", WorkbenchRun.allTests()));
  }
}
