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

  <!-- A quick build stops here. "scaffold" then runs javadoc with this file when it is first needed. -->
  <target name="arguments" depends="jars">
    <pathconvert property="libraries" dirsep="/">
      <restrict>
        <path path="${libraries.path}"/>
        <name regex="^(jspecify|osgi\.annotation|junit-|opentest4j|apiguardian)"/>
      </restrict>
    </pathconvert>
    <echo file="${sdk}/doc/javadoc.args" encoding="UTF-8">
      -sourcepath org.beamplan.api-${version}-sources.jar${path.separator}org.beamplan.run-${version}-sources.jar${path.separator}org.beamplan.contract-${version}-sources.jar
      -classpath "../org.beamplan.engine-${version}.jar${path.separator}${libraries}"
      -subpackages org.beamplan.api:org.beamplan.run:org.beamplan.contract
      -windowtitle "Beamplan ${version}" -doctitle "Beamplan ${version}"
      -encoding UTF-8 -docencoding UTF-8 -notimestamp -nohelp -notree -quiet
    </echo>
  </target>

  <target name="javadoc" depends="arguments" unless="beamplan.homeOnly">
    <property name="pages" location="target/javadoc"/>
    <delete dir="${pages}"/>
    <exec executable="${java.home}/bin/javadoc" dir="${sdk}/doc" failonerror="true">
      <arg line="-J-XX:TieredStopAtLevel=1 @javadoc.args -Xdoclint:all,-missing -d"/>
      <arg file="${pages}"/>
    </exec>
    <zip destfile="${sdk}/doc/org.beamplan-${version}-javadoc.jar" basedir="${pages}" modificationtime="${date}"/>
  </target>
</project>
