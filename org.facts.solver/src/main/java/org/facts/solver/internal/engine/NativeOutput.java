package org.facts.solver.internal.engine;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;

/**
 * Keeps native code off a standard output that carries JSON or a protocol. HiGHS 1.12 prints a line
 * with printf whenever it repairs a MIP solution, whatever its options say.
 */
final class NativeOutput {
  private NativeOutput() {}

  /**
   * Points C's {@code stdout} at the null device. That affects the whole process, so the program
   * must ask for it. Java writes to the descriptor itself, which stays as it is. The C library of
   * Windows has no such variable.
   */
  static void silenceIfAsked() {
    if (!Boolean.getBoolean("fldc.silenceNativeOutput")
        || !(Platform.isLinux() || Platform.isMac())) {
      return;
    }
    NativeLibrary process = NativeLibrary.getProcess();
    Pointer nowhere = process.getFunction("fopen").invokePointer(new Object[] {"/dev/null", "w"});
    if (nowhere != null) {
      String stdout = Platform.isMac() ? "__stdoutp" : "stdout";
      process.getGlobalVariableAddress(stdout).setPointer(0, nowhere);
    }
  }
}
