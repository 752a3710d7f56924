package org.beamplan.frameworktests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import aQute.bnd.osgi.Builder;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.osgi.framework.Bundle;
import org.osgi.service.component.annotations.Component;

/** A bundle that is compiled by javac and packed by bnd, as a plug-in's author would have it. */
final class TestJar {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private static final StandardJavaFileManager FILES =
      JAVAC.getStandardFileManager(null, null, null);
  private static final Pattern TYPE = Pattern.compile("public (?:class|interface) (\\w+)");
  private static final String IMPORTS =
      """
      import java.util.*;
      import org.beamplan.api.*;
      import org.beamplan.api.kpi.*;
      import org.beamplan.api.model.*;
      import org.beamplan.api.scenario.*;
      import org.beamplan.api.search.*;
      import org.beamplan.run.Beamplan;
      import org.beamplan.run.Command;
      import org.beamplan.run.CommandCall;
      import org.beamplan.run.Request;
      import org.osgi.framework.*;
      import org.osgi.service.component.annotations.*;
      """
          .replace('\n', ' ');

  private final String name;
  private final List<String> sources = new ArrayList<>();
  private final List<byte[]> libraries = new ArrayList<>();
  private final Map<String, String> headers = new LinkedHashMap<>();

  /** The name is both the bundle's and its one package's. */
  TestJar(String name) {
    this.name = name;
    header("Bundle-SymbolicName", name).header("Bundle-Version", "1.0.0");
    header("Private-Package", name).header("-noimportjava", "true").header("-reproducible", "true");
  }

  TestJar source(String publicType) {
    sources.add(publicType);
    return this;
  }

  TestJar header(String key, String value) {
    headers.put(key, value);
    return this;
  }

  TestJar exported(String version) {
    return header("Export-Package", name + ";version=" + version);
  }

  TestJar using(byte[] library) {
    libraries.add(library);
    return this;
  }

  /** Adds an activator with these statements in its two methods. */
  TestJar activator(String start, String stop) {
    return header("Bundle-Activator", name + ".Activator")
        .source(
            "public class Activator implements BundleActivator {"
                + (" public void start(BundleContext context) throws Exception {" + start + "}")
                + (" public void stop(BundleContext context) throws Exception {" + stop + "}}"));
  }

  byte[] bytes() throws Exception {
    Path work = Files.createTempDirectory(Files.createDirectories(Path.of("target/jars")), name);
    List<File> path = new ArrayList<>(List.of(jarOf(Bundle.class), jarOf(Component.class)));
    path.add(Felix.installed("org.beamplan.api").toFile());
    path.add(Felix.installed("org.beamplan.run").toFile());
    for (byte[] library : libraries) {
      path.add(Files.write(work.resolve(path.size() + ".jar"), library).toFile());
    }
    path.add(0, compile(work, path));
    try (Builder bnd = new Builder()) {
      bnd.setClasspath(path.toArray(File[]::new));
      headers.forEach(bnd::setProperty);
      ByteArrayOutputStream jar = new ByteArrayOutputStream();
      bnd.build().write(jar);
      assertEquals(List.of(), bnd.getErrors());
      return jar.toByteArray();
    }
  }

  private File compile(Path work, List<File> path) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String source : sources) {
      String type = TYPE.matcher(source).results().findFirst().orElseThrow().group(1);
      files.add(
          Files.writeString(
              work.resolve(type + ".java"), "package " + name + "; " + IMPORTS + source));
    }
    Path classes = Files.createDirectory(work.resolve("classes"));
    String classPath =
        path.stream().map(File::toString).collect(Collectors.joining(File.pathSeparator));
    List<String> options =
        List.of(
            "-proc:none",
            "-source",
            "17",
            "-target",
            "17",
            "-d",
            classes.toString(),
            "-cp",
            classPath);
    StringWriter log = new StringWriter();
    assertTrue(
        JAVAC
            .getTask(log, FILES, null, options, null, FILES.getJavaFileObjectsFromPaths(files))
            .call(),
        log::toString);
    return classes.toFile();
  }

  private static File jarOf(Class<?> type) throws URISyntaxException {
    return new File(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
