<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.beamplan</groupId>
    <artifactId>beamplan-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../cnf</relativePath>
  </parent>

  <artifactId>org.beamplan.spark</artifactId>
  <description>Runs a study on Apache Spark</description>

  <dependencies>
    <dependency>
      <groupId>org.beamplan</groupId>
      <artifactId>org.beamplan.launcher</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.beamplan</groupId>
      <artifactId>org.beamplan.study</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>beamplan-spark</finalName>
  </build>
</project>
