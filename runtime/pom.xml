<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.beamplan</groupId>
    <artifactId>beamplan</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>beamplan-runtime</artifactId>
  <packaging>pom</packaging>
  <description>What puts the bundles together, and the tests of the whole</description>

  <modules>
    <module>launcher</module>
    <module>distribution</module>
    <module>tests/reference</module>
    <module>tests/framework</module>
    <module>tests/system</module>
    <module>benchmarks</module>
    <module>benchmarks/timefold</module>
    <module>python/bridge</module>
  </modules>

  <profiles>
    <profile>
      <id>spark</id>
      <modules>
        <module>spark</module>
      </modules>
    </profile>
  </profiles>
</project>
