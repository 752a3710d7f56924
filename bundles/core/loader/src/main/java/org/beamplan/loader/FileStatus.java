package org.beamplan.loader;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What has become of a file in a watched folder, or of a bundle that was installed by hand.
 *
 * @param path the file, or the bundle's location
 * @param cause why it is in this state; for an active jar, what it gives
 * @param bundleId the number by which Gogo knows it
 * @param inService whether a version of it is running, which after a bad overwrite is an older one
 * @param trouble whether commands should warn of it
 */
public record FileStatus(
    String name,
    String path,
    FileState state,
    String cause,
    @Nullable Long bundleId,
    boolean inService,
    boolean trouble) {
  /** Of a file that is no bundle. */
  public static FileStatus of(Path file, FileState state, String cause, boolean trouble) {
    return new FileStatus(
        String.valueOf(file.getFileName()), file.toString(), state, cause, null, false, trouble);
  }

  String sentence() {
    return name + ": " + state + ": " + cause;
  }
}
