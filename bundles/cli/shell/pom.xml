<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.beamplan</groupId>
    <artifactId>beamplan-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../../cnf</relativePath>
  </parent>

  <artifactId>org.beamplan.shell</artifactId>
  <description>Runs commands, one-shot and in Gogo</description>

  <dependencies>
    <dependency>
      <groupId>org.beamplan</groupId>
      <artifactId>org.beamplan.files</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.beamplan</groupId>
      <artifactId>org.beamplan.runner</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.beamplan</groupId>
      <artifactId>org.beamplan.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.beamplan</groupId>
      <artifactId>org.beamplan.engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
  </dependencies>
</project>
