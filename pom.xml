<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.beamplan</groupId>
  <artifactId>beamplan</artifactId>
  <version>1.2.0</version>
  <packaging>pom</packaging>
  <description>Radio resource management for multibeam DVB-S2 satellites</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
    </license>
  </licenses>

  <modules>
    <module>cnf</module>
    <module>bundles/api</module>
    <module>bundles/run</module>
    <module>bundles/core/engine</module>
    <module>bundles/contract</module>
    <module>bundles/core/poi</module>
    <module>bundles/core/files</module>
    <module>bundles/core/runner</module>
    <module>bundles/models/antenna</module>
    <module>bundles/models/twta</module>
    <module>bundles/models/modcod</module>
    <module>bundles/models/propagation</module>
    <module>bundles/models/traffic</module>
    <module>bundles/models/payload</module>
    <module>bundles/objectives</module>
    <module>bundles/designers</module>
    <module>bundles/optimizers/paper-sa</module>
    <module>bundles/optimizers/greedy</module>
    <module>bundles/optimizers/genetic</module>
    <module>bundles/optimizers/exhaustive</module>
    <module>bundles/optimizers/fast</module>
    <module>bundles/cli/shell</module>
    <module>bundles/cli/console</module>
    <module>bundles/core/loader</module>
    <module>bundles/tools/scaffold</module>
    <module>bundles/tools/generator</module>
    <module>bundles/tools/report</module>
    <module>bundles/cli/commands</module>
    <module>bundles/tools/study</module>
    <module>runtime</module>
  </modules>
</project>
