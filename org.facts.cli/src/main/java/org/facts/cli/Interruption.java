package org.facts.cli;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Whether the user has asked to stop. Asking again ends the process at once. */
final class Interruption implements BooleanSupplier {
  /** What a shell reports for a process that Ctrl-C ended. */
  private static final int ABORTED = 130;

  /** One request can arrive twice: timeout(1) signals both its child and the process group. */
  private static final long ECHO = TimeUnit.MILLISECONDS.toNanos(500);

  private volatile boolean requested;
  private long requestedAt;

  /**
   * Listens for SIGINT and SIGTERM. A shutdown hook would not do: the JVM would be closing down
   * while the answer is written. sun.misc.Signal is supported for this purpose (JEP 260), but javac
   * warns of any direct use.
   */
  static Interruption ofSignals() {
    Interruption interruption = new Interruption();
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      MethodHandle request =
          MethodHandles.lookup().bind(interruption, "request", MethodType.methodType(void.class));
      Object listener =
          MethodHandleProxies.asInterfaceInstance(
              handler, MethodHandles.dropArguments(request, 0, signal));
      for (String name : List.of("INT", "TERM")) {
        signal
            .getMethod("handle", signal, handler)
            .invoke(null, signal.getConstructor(String.class).newInstance(name), listener);
      }
    } catch (ReflectiveOperationException e) {
      // Under -Xrs, or without the module jdk.unsupported, Ctrl-C just ends the process.
    }
    return interruption;
  }

  synchronized void request() {
    if (!requested) {
      requestedAt = System.nanoTime();
      requested = true;
    } else if (System.nanoTime() - requestedAt > ECHO) {
      Runtime.getRuntime().halt(ABORTED);
    }
  }

  @Override
  public boolean getAsBoolean() {
    return requested;
  }
}
