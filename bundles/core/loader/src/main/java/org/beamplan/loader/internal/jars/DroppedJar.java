package org.beamplan.loader.internal.jars;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.beamplan.engine.Sha256;
import org.beamplan.loader.FileState;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleRevision;

/** A jar in a watched folder: its latest content, and the last content that worked. */
public final class DroppedJar {
  private static final String MARK = "#dropped-";

  private final Path file;
  private final Path store;
  private String stamp = "";
  private @Nullable JarSnapshot latest;
  private @Nullable JarRefusal refusal;
  private @Nullable JarSnapshot working;
  private @Nullable Bundle bundle;
  private @Nullable BundleRevision revision;

  public DroppedJar(Path file, Path store) {
    this.file = file;
    this.store = store;
  }

  public Path file() {
    return file;
  }

  /** Why the latest content is not in service. */
  public Optional<JarRefusal> refusal() {
    return Optional.ofNullable(refusal);
  }

  /** The bundle made from the working content. Gogo may have stopped or uninstalled it. */
  public Optional<Bundle> bundle() {
    return Optional.ofNullable(bundle);
  }

  public Optional<JarSnapshot> working() {
    return Optional.ofNullable(working);
  }

  /** Unique for each trial, and still a URL from which Gogo's {@code update} can read the file. */
  public String location(long trial) {
    return file.toUri() + MARK + trial;
  }

  public static boolean isLocation(String location) {
    return location.contains(MARK);
  }

  /** Whether the file's size, times or identity differ from those of the latest content. */
  public boolean looksChanged() {
    return !stamp.equals(WatchedFolders.stamp(file));
  }

  /** Reads the file again. Returns whether it has new content that is worth a trial. */
  public boolean reread() {
    stamp = WatchedFolders.stamp(file);
    try {
      if (Files.size(file) > JarCheck.MOST_BYTES) {
        setLatest(null);
        throw JarCheck.tooLarge();
      }
      if (latest != null && latest.sha256().equals(Sha256.of(file))) {
        return false;
      }
      JarSnapshot copy = JarSnapshot.take(file, file.getFileName(), store);
      setLatest(copy);
      JarCheck.check(copy.jar());
      refusal = null;
      return true;
    } catch (IOException e) {
      setLatest(null);
      refusal =
          isReadable()
              ? JarRefusal.cannotCopy(e)
              : new JarRefusal(FileState.UNREADABLE, e.toString());
    } catch (JarRefusal e) {
      refusal = e;
    }
    return false;
  }

  /** The latest content, unless it is refused for a fault of its own. */
  public Optional<JarSnapshot> candidate() {
    return Optional.ofNullable(refusal == null || refusal.dependsOnOthers() ? latest : null);
  }

  public void accept(JarSnapshot content, Bundle started) {
    setWorking(content);
    bundle = started;
    revision = started.adapt(BundleRevision.class);
    if (content.equals(latest)) {
      refusal = null;
    }
  }

  public void refuse(JarSnapshot content, JarRefusal why) {
    if (content.equals(latest) || refusal == null) {
      refusal = why;
    }
  }

  /** Notes that the bundle had to go because something that it was wired to went. */
  public void unload() {
    bundle = null;
    revision = null;
  }

  /** Takes over content that Gogo's {@code update} has put into the bundle. */
  public void followUpdate() {
    BundleRevision current = bundle == null ? null : bundle.adapt(BundleRevision.class);
    if (bundle == null || Objects.equals(current, revision)) {
      return;
    }
    revision = current;
    try {
      if (current != null) {
        setWorking(JarSnapshot.take(BundleJar.of(bundle), file.getFileName(), store));
      }
    } catch (IOException e) {
      setWorking(null);
    }
  }

  public void discard() {
    setLatest(null);
    setWorking(null);
  }

  private void setLatest(@Nullable JarSnapshot content) {
    if (latest != null && !latest.equals(working)) {
      latest.delete();
    }
    latest = content;
  }

  private void setWorking(@Nullable JarSnapshot content) {
    if (working != null && !working.equals(latest) && !working.equals(content)) {
      working.delete();
    }
    working = content;
  }

  private boolean isReadable() {
    try {
      Sha256.of(file);
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
