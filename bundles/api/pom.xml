<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.beamplan</groupId>
    <artifactId>beamplan-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../cnf</relativePath>
  </parent>

  <artifactId>org.beamplan.api</artifactId>
  <description>The interfaces that plug-ins implement and the values they are handed</description>

  <build>
    <plugins>
      <!-- bnd looks its baseline up as an artifact, so the released jar is attached as one. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>attach-baseline</id>
            <phase>post-integration-test</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <attachartifact file="${project.basedir}/../../cnf/baseline/${project.artifactId}.jar" classifier="baseline"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-baseline-maven-plugin</artifactId>
        <version>${bnd.version}</version>
        <executions>
          <execution>
            <id>baseline</id>
            <goals>
              <goal>baseline</goal>
            </goals>
            <configuration>
              <base>
                <version>${project.version}</version>
                <classifier>baseline</classifier>
              </base>
              <!-- Only signatures count; bytes and headers differ with every fix and every compiler. -->
              <diffignores>*</diffignores>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
