package org.beamplan.study.internal;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.study.cluster.Cluster;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** The {@code study} command. */
@Component
public final class StudyCommand implements BuiltInCommand {
  /** A file lock keeps out other processes only, and a shell can run two commands at once. */
  private final Set<Path> foldersInUse = ConcurrentHashMap.newKeySet();

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable Cluster cluster;

  @Override
  public String name() {
    return "study";
  }

  @Override
  public Action newAction() {
    return new StudyAction(foldersInUse, cluster);
  }
}
