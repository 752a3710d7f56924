<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out home/sdk: the jars, sources and Javadoc that "scaffold" copies into new projects. -->
<project name="sdk" default="javadoc">
  <property name="sdk" location="${home}/sdk"/>
  <!-- This is earlier than the date of the classes, so javac prefers a class to its source. -->
  <property name="date" value="2025-01-01T00:00:00+0000"/>

  <macrodef name="publish">
    <attribute name="bundle"/>
    <sequential>
      <copy file="${org.beamplan:org.beamplan.@{bundle}:jar}" todir="${sdk}"/>
      <zip destfile="${sdk}/doc/org.beamplan.@{bundle}-${version}-sources.jar"
           basedir="${root}/bundles/@{bundle}/src/main/java" modificationtime="${date}"/>
    </sequential>
  </macrodef>

  <target name="jars">
    <mkdir dir="${sdk}/doc"/>
    <publish bundle="api"/>
    <publish bundle="run"/>
    <publish bundle="contract"/>
    <!-- The contract tests need the engine. -->
    <copy file="${org.beamplan:org.beamplan.engine:jar}" todir="${sdk}"/>
  </target>

  <!-- The pages are kept between builds, since most builds leave the public packages alone. -->
  <uptodate property="pages.current" targetfile="target/javadoc/index.html">
    <srcfiles dir="${root}/bundles" includes="api/src/main/**,run/src/main/**,contract/src/main/**"/>
  </uptodate>

  <target name="pages" depends="jars" unless="pages.current">
    <pathconvert property="libraries">
      <restrict>
        <path path="${libraries.path}"/>
        <name regex="^(jspecify|osgi\.annotation|junit-|opentest4j|apiguardian|org\.beamplan\.engine)"/>
      </restrict>
    </pathconvert>
    <delete dir="target/javadoc"/>
    <exec executable="${java.home}/bin/javadoc" failonerror="true">
      <arg line="-J-XX:TieredStopAtLevel=1 -Xdoclint:all,-missing -d target/javadoc"/>
      <arg line="-windowtitle 'Beamplan ${version}' -doctitle 'Beamplan ${version}'"/>
      <arg line="-encoding UTF-8 -docencoding UTF-8 -notimestamp -nohelp -notree -quiet"/>
      <arg line="-subpackages org.beamplan.api:org.beamplan.run:org.beamplan.contract"/>
      <arg value="-sourcepath"/>
      <arg path="${root}/bundles/api/src/main/java:${root}/bundles/run/src/main/java:${root}/bundles/contract/src/main/java"/>
      <arg value="-classpath"/>
      <arg value="${libraries}"/>
    </exec>
  </target>

  <target name="javadoc" depends="pages">
    <zip destfile="${sdk}/doc/org.beamplan-${version}-javadoc.jar" basedir="target/javadoc" modificationtime="${date}"/>
  </target>
</project>
