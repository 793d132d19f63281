package org.facts.dsl.ui;

import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The plug-in's identity and lifetime. */
public final class Plugin implements BundleActivator {
  /** The bundle's name, with which every id in plugin.xml starts. */
  public static final String ID = "org.facts.dsl.ui";

  /** The file extension of the language. */
  public static final String EXTENSION = "fldc";

  /** This plug-in's bundle. */
  public static Bundle bundle() {
    return FrameworkUtil.getBundle(Plugin.class);
  }

  /** Writes a fault of ours or of the platform, not one in the user's input, to the error log. */
  public static void log(String message, Throwable cause) {
    Platform.getLog(bundle()).log(new Status(IStatus.ERROR, ID, message, cause));
  }

  @Override
  public void start(BundleContext context) {}

  @Override
  public void stop(BundleContext context) throws InterruptedException {
    Job.getJobManager().cancel(Background.class);
    Engines.shutDown();
    Job.getJobManager().join(Background.class, null);
  }
}
