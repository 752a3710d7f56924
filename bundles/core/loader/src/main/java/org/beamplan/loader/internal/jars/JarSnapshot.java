package org.beamplan.loader.internal.jars;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.beamplan.engine.Sha256;

/** A private copy of a dropped jar, which the user's next write cannot reach. */
public record JarSnapshot(Path jar, String sha256) {
  /** Copies a file into a new folder below the store, under the given name. */
  public static JarSnapshot take(Path file, Path name, Path store) throws IOException {
    // Not createTempDirectory: seeding its SecureRandom would slow down every start.
    int number = 0;
    while (Files.exists(store.resolve(Integer.toString(number)))) {
      number++;
    }
    Path copy = Files.createDirectories(store.resolve(Integer.toString(number))).resolve(name);
    try (InputStream in = Files.newInputStream(file);
        OutputStream out = Files.newOutputStream(copy)) {
      return new JarSnapshot(copy, Sha256.copy(in, out));
    } catch (IOException e) {
      new JarSnapshot(copy, "").delete();
      throw e;
    }
  }

  /** Frees the disk space. What cannot be deleted goes with the bundle cache. */
  public void delete() {
    jar.toFile().delete();
    Objects.requireNonNull(jar.getParent()).toFile().delete();
  }
}
