package org.beamplan.study.internal;

import org.beamplan.shell.BuiltInCommand;
import org.beamplan.study.cluster.Cluster;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** The {@code study} command. */
@Component
public final class StudyCommand implements BuiltInCommand {

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable Cluster cluster;

  @Override
  public String name() {
    return "study";
  }

  @Override
  public Action newAction() {
    return new StudyAction(cluster);
  }
}
