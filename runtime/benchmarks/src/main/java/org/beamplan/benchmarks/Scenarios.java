package org.beamplan.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamplan.api.Plugin;
import org.beamplan.engine.Caller;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.internal.DefaultSimulator;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.generator.Generator;

/** The scenarios that are measured, with the built-in plug-ins from the class path. */
final class Scenarios {
  static final Path ROOT = Path.of(System.getProperty("beamplan.root", "."));

  /** The options of {@code init} for each generated scenario. */
  static final Map<String, String> GENERATED =
      Map.of(
          "australia",
          "--satellite 140 --latitude -44,-10 --longitude 112,154 --beams 60 --colours 3 --chunks 9"
              + " --terminals-per-beam 1-25 --traffic hot-spots --load 1.1 --slots 4 --seed 2",
          "americas",
          "--satellite -75 --latitude -35,50 --longitude -120,-35 --beams 400 --colours 7 --chunks 35"
              + " --terminals-per-beam 2-8 --traffic uniform --load 1.4 --slots 4 --seed 3",
          "large",
          "--satellite 20 --latitude -35,60 --longitude -18,60 --beams 2000 --traffic hot-spots"
              + " --set traffic.count=40 --load 1.1 --slots 4");

  private Scenarios() {}

  static DefaultSimulator open(String name) {
    PluginCatalog catalog = catalog();
    String options = GENERATED.get(name);
    return new DefaultSimulator(
        options != null
            ? Generator.generate(catalog, options.split(" "))
            : ScenarioFiles.read(name, ROOT, ROOT.resolve("runtime"), List.of(), Caller.PROGRAM),
        catalog);
  }

  /** bnd names each component's description after its class. */
  private static PluginCatalog catalog() {
    List<Plugin> plugins = new ArrayList<>();
    try {
      for (URL url : Collections.list(ClassLoader.getSystemResources("META-INF/MANIFEST.MF"))) {
        try (InputStream in = url.openStream()) {
          String header = new Manifest(in).getMainAttributes().getValue("Service-Component");
          Matcher name =
              Pattern.compile("OSGI-INF/(org\\.beamplan[^,]+)\\.xml")
                  .matcher(String.valueOf(header));
          while (name.find()) {
            Class<?> type = Class.forName(name.group(1));
            if (Plugin.class.isAssignableFrom(type)) {
              plugins.add(type.asSubclass(Plugin.class).getConstructor().newInstance());
            }
          }
        }
      }
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("the class path lacks the built bundles", e);
    }
    return PluginCatalog.of(plugins);
  }
}
