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

  <artifactId>beamplan-benchmarks</artifactId>
  <description>Speed of the evaluators, and quality against time of the optimizers</description>

  <properties>
    <jmh.version>1.37</jmh.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.beamplan</groupId>
      <artifactId>org.beamplan.files</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.beamplan</groupId>
      <artifactId>org.beamplan.launcher</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <!-- The part "flight" times the plain evaluator alone, which takes the models on the class path. -->
    <dependency>
      <groupId>org.beamplan</groupId>
      <artifactId>org.beamplan.antenna</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.beamplan</groupId>
      <artifactId>org.beamplan.twta</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.beamplan</groupId>
      <artifactId>org.beamplan.modcod</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.beamplan</groupId>
      <artifactId>org.beamplan.propagation</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.beamplan</groupId>
      <artifactId>org.beamplan.payload</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.beamplan</groupId>
      <artifactId>org.beamplan.objectives</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>benchmark</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>build-classpath</goal>
                </goals>
                <configuration>
                  <includeScope>compile</includeScope>
                  <outputFile>${project.build.directory}/classpath</outputFile>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
