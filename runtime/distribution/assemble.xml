<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out target/home from the resolved bundles, and packs it. Maven runs this. -->
<project name="distribution" default="archive">
  <property name="home" location="target/home"/>
  <property name="resolved" location="target/export/beamplan"/>

  <!-- The bundles that only the command "shell" starts. -->
  <selector id="console">
    <filename regex="gogo|jline|org\.beamplan\.console"/>
  </selector>

  <target name="home">
    <!-- The folder is deleted first, so that a running Beamplan can still read the old jars that it has open. -->
    <delete dir="${home}"/>
    <mkdir dir="${home}/plugins"/>
    <mkdir dir="${home}/bundles/console"/>
    <copy todir="${home}">
      <fileset dir="src/home"/>
      <fileset dir="${root}/runtime" includes="scenarios/** schemas/**"/>
    </copy>
    <chmod file="${home}/beamplan" perm="755"/>
    <copy todir="${home}/bundles">
      <fileset dir="${resolved}">
        <not>
          <selector refid="console"/>
        </not>
      </fileset>
    </copy>
    <copy todir="${home}/bundles/console">
      <fileset dir="${resolved}">
        <selector refid="console"/>
      </fileset>
    </copy>
    <copy file="${org.beamplan:org.beamplan.launcher:jar}" tofile="${home}/lib/org.beamplan.launcher.jar"/>
    <copy file="${org.apache.felix:org.apache.felix.framework:jar}" tofile="${home}/lib/org.apache.felix.framework.jar"/>
    <!-- A program that uses the library shares these two with the bundles. -->
    <copy file="${org.beamplan:org.beamplan.api:jar}" tofile="${home}/lib/org.beamplan.api.jar"/>
    <copy file="${org.beamplan:org.beamplan.run:jar}" tofile="${home}/lib/org.beamplan.run.jar"/>
    <ant antfile="sdk.xml"/>
    <!-- Class data sharing shortens each start. Its file is valid only for this JVM and this folder, so it is not packed. -->
    <exec executable="sh" osfamily="unix" dir="${home}" output="target/classes.log">
      <env key="JAVA_OPTS" value=""/>
      <env key="BEAMPLAN_OPTS" value="-XX:ArchiveClassesAtExit=classes.new -Xlog:class+load:file=loaded.log:none:filecount=0"/>
      <env key="BEAMPLAN_PLUGINS" value=""/>
      <arg line="./beamplan optimize europe200 --moves 20000 --threads 2 --json"/>
    </exec>
    <move todir="${home}">
      <fileset dir="${home}" includes="classes.new"/>
      <globmapper from="*.new" to="*.jsa"/>
    </move>
    <!-- The launcher preloads the classes that this run took from bundles. The order puts picocli, which is needed first, at the top. -->
    <move todir="${home}/lib">
      <fileset dir="${home}" includes="loaded.log"/>
      <mergemapper to="preload.txt"/>
      <filterchain>
        <tokenfilter>
          <containsregex pattern="^(?!org\.apache\.felix|org\.osgi)(\S+) source: .*/bundles/([^/]+\.jar)$" replace="\2 \1"/>
        </tokenfilter>
        <sortfilter reverse="true"/>
      </filterchain>
    </move>
    <!-- This comes last, because the file tells the checkout's launcher that the installation is complete and current. -->
    <exec executable="sh" osfamily="unix" output="${home}/.sources" logError="true" failonerror="true">
      <arg file="source-digest"/>
    </exec>
  </target>

  <!-- Copies the licence and notice files that a jar carries. -->
  <macrodef name="notices">
    <attribute name="of"/>
    <attribute name="jars"/>
    <attribute name="dir" default="${home}"/>
    <sequential>
      <unzip dest="target/licenses/@{of}">
        <fileset dir="@{dir}" includes="@{jars}"/>
        <patternset includes="META-INF/LICENSE* META-INF/NOTICE*"/>
        <flattenmapper/>
      </unzip>
    </sequential>
  </macrodef>

  <target name="licenses" depends="home" unless="beamplan.homeOnly">
    <delete dir="target/licenses"/>
    <copy todir="target/licenses">
      <fileset dir="src/licenses"/>
    </copy>
    <notices of="felix-framework" jars="lib/org.apache.felix.framework.jar"/>
    <notices of="felix-scr" jars="bundles/*.felix.scr-*"/>
    <notices of="felix-configadmin" jars="bundles/*.felix.configadmin-*"/>
    <notices of="felix-gogo-runtime" jars="bundles/console/*.gogo.runtime-*"/>
    <notices of="felix-gogo-command" jars="bundles/console/*.gogo.command-*"/>
    <notices of="felix-gogo-jline" jars="bundles/console/*.gogo.jline-*"/>
    <notices of="osgi" jars="bundles/org.osgi.service.component-*"/>
    <notices of="fastcsv" jars="bundles/fastcsv-*"/>
    <copy file="${org.hipparchus:hipparchus-core:jar}" tofile="target/embedded/hipparchus.jar"/>
    <notices of="hipparchus" dir="target/embedded" jars="hipparchus.jar"/>
    <unzip src="${org.beamplan:org.beamplan.poi:jar}" dest="target/embedded"/>
    <notices of="poi" dir="target/embedded/lib" jars="poi.jar"/>
    <notices of="xmlbeans" dir="target/embedded/lib" jars="xmlbeans.jar"/>
    <notices of="excel-streaming-reader" dir="target/embedded/lib" jars="excel-streaming-reader.jar"/>
    <notices of="commons-codec" dir="target/embedded/lib" jars="commons-codec.jar"/>
    <notices of="commons-collections" dir="target/embedded/lib" jars="commons-collections4.jar"/>
    <notices of="commons-compress" dir="target/embedded/lib" jars="commons-compress.jar"/>
    <notices of="commons-io" dir="target/embedded/lib" jars="commons-io.jar"/>
    <notices of="commons-lang" dir="target/embedded/lib" jars="commons-lang3.jar"/>
    <notices of="log4j" dir="target/embedded/lib" jars="log4j-api.jar"/>
    <notices of="slf4j" dir="target/embedded/lib" jars="slf4j-api.jar"/>
    <unzip dest="target/licenses">
      <fileset dir="${home}/bundles" includes="org.beamplan.*"/>
      <patternset includes="META-INF/licenses/**"/>
      <globmapper from="META-INF/licenses/*" to="*"/>
    </unzip>
  </target>

  <target name="archive" depends="licenses" unless="beamplan.homeOnly">
    <property name="top" value="beamplan-${version}"/>
    <delete file="target/${top}.zip"/>
    <zip destfile="target/${top}.zip" modificationtime="2026-01-01T00:00:00+0000">
      <zipfileset dir="${home}" prefix="${top}" excludes="beamplan .sources classes.jsa plugins/*"/>
      <zipfileset dir="${home}" prefix="${top}" includes="beamplan" filemode="755"/>
      <zipfileset dir="${root}" prefix="${top}" includes="LICENSE README.md CHANGELOG.md docs/**"/>
      <zipfileset dir="target/licenses" prefix="${top}/licenses"/>
    </zip>
  </target>
</project>
