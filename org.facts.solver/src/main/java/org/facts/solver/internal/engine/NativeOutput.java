package org.facts.solver.internal.engine;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;

/**
 * Keeps native code off a standard output that carries JSON or a protocol. HiGHS 1.12 prints a line
 * with printf whenever it repairs a MIP solution, whatever its options say.
 */
final class NativeOutput {
  private static final int STANDARD_OUTPUT = 1;
  private static final int WRITE_ONLY = 1;
  private static final int HANDLE_FLAG_PROTECT_FROM_CLOSE = 2;

  private NativeOutput() {}

  /**
   * Points C's {@code stdout} at the null device. That affects the whole process, so the program
   * must ask for it.
   */
  static void silenceIfAsked() {
    if (!Boolean.getBoolean("fldc.silenceNativeOutput")) {
      return;
    }
    if (Platform.isWindows()) {
      replaceDescriptor();
    } else if (Platform.isLinux() || Platform.isMac()) {
      replaceStream();
    }
  }

  /** Java writes to the descriptor itself, which stays as it is. */
  private static void replaceStream() {
    NativeLibrary process = NativeLibrary.getProcess();
    Pointer nowhere = process.getFunction("fopen").invokePointer(new Object[] {"/dev/null", "w"});
    if (nowhere != null) {
      String stdout = Platform.isMac() ? "__stdoutp" : "stdout";
      process.getGlobalVariableAddress(stdout).setPointer(0, nowhere);
    }
  }

  /**
   * On Windows {@code stdout} is no variable, and Java writes to the handle behind C's descriptor.
   * Replacing the descriptor would close that handle, so it is protected first.
   */
  private static void replaceDescriptor() {
    NativeLibrary c = NativeLibrary.getInstance("ucrtbase");
    Pointer handle = c.getFunction("_get_osfhandle").invokePointer(new Object[] {STANDARD_OUTPUT});
    Object[] protect = {handle, HANDLE_FLAG_PROTECT_FROM_CLOSE, HANDLE_FLAG_PROTECT_FROM_CLOSE};
    if (NativeLibrary.getInstance("kernel32").getFunction("SetHandleInformation").invokeInt(protect)
        == 0) {
      return;
    }
    int nowhere = c.getFunction("_open").invokeInt(new Object[] {"NUL", WRITE_ONLY});
    if (nowhere >= 0) {
      c.getFunction("_dup2").invokeInt(new Object[] {nowhere, STANDARD_OUTPUT});
    }
  }
}
