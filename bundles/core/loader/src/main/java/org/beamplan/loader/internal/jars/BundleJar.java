package org.beamplan.loader.internal.jars;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamplan.engine.Sha256;
import org.osgi.framework.Bundle;

/** Finds the jar that a bundle runs from, which need not be the file that it came from. */
public final class BundleJar {
  private static final String REFERENCE = "reference:";

  private BundleJar() {}

  /** The copy in Felix's cache if there is one, else the file that the location names. */
  public static Path of(Bundle bundle) throws IOException {
    try {
      Optional<Path> cached = cached(bundle);
      return cached.isPresent()
          ? cached.get()
          : Path.of(URI.create(bundle.getLocation().replaceFirst("^" + REFERENCE, "")));
    } catch (RuntimeException e) {
      throw new IOException("no jar for " + bundle.getLocation(), e);
    }
  }

  /** The hash of {@link #of}, or "" for a bundle that is no file. */
  public static String sha256(Bundle bundle) {
    try {
      return Sha256.of(of(bundle));
    } catch (IOException e) {
      return "";
    }
  }

  /** Felix keeps each revision as bundleN/versionR.N/bundle.jar, beside the bundle's data. */
  private static Optional<Path> cached(Bundle bundle) throws IOException {
    File data = bundle.getDataFile("");
    if (data == null) {
      return Optional.empty();
    }
    try (Stream<Path> revisions = Files.list(data.toPath().resolveSibling(""))) {
      return revisions
          .filter(revision -> Files.isRegularFile(revision.resolve("bundle.jar")))
          .max(Comparator.comparing(BundleJar::number))
          .map(revision -> revision.resolve("bundle.jar"));
    }
  }

  private static long number(Path revision) {
    String name = revision.toString();
    return Long.parseLong(name.substring(name.lastIndexOf('.') + 1));
  }
}
