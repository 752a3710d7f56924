package org.beamplan.study.internal;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.report.study.RunCounts;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.beamplan.study.cluster.Cluster;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine;

/** One call of {@code study}. */
@Component(scope = ServiceScope.PROTOTYPE, property = BuiltInCommand.NAME + "study")
@CommandLine.Command(
    name = "study",
    description =
        "Runs every combination in a study file over many seeds, with statistics. The same command resumes.")
public final class StudyCommand implements BuiltInCommand {
  private static final int MOST_THREADS = 4_096;

  @CommandLine.Parameters(paramLabel = "STUDY.json", arity = "0..1", description = "The study file")
  @Nullable Path file;

  @CommandLine.Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder of the results")
  Path out = Path.of("");

  @CommandLine.Option(
      names = "--threads",
      paramLabel = "N",
      description = "Runs side by side; by default one for each core")
  int threads = Runtime.getRuntime().availableProcessors();

  @CommandLine.Option(names = "--retry-failed", description = "Runs the failed runs again")
  boolean retryFailed;

  @CommandLine.Option(
      names = "--summarize",
      description = "Runs nothing; rebuilds the tables and the report from the runs in DIR")
  boolean summarize;

  private final @Nullable Cluster cluster;

  /** Called by Declarative Services. */
  @Activate
  public StudyCommand(
      @Reference(
              cardinality = ReferenceCardinality.OPTIONAL,
              policyOption = ReferencePolicyOption.GREEDY)
          @Nullable Cluster cluster) {

    this.cluster = cluster;
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    Path directory = invocation.directory().toAbsolutePath().resolve(out);
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException(
          "--threads", "must be from 1 to " + MOST_THREADS + ", but is " + threads);
    }

    try {
      return summarize ? summarizeSaved(directory, invocation) : runStudy(directory, invocation);
    } catch (UncheckedIOException e) {
      // Only the outer message names the file.
      throw new IOException(e.getMessage(), e);
    } finally {
      invocation.progress("");
    }
  }

  private int summarizeSaved(Path directory, Invocation invocation) throws IOException {
    if (!Files.exists(directory.resolve(StudyFolder.MANIFEST))) {
      throw new InputException(
          directory.toString(), "holds no study: " + StudyFolder.MANIFEST + " is missing");
    }
    try (StudyFolder folder =
        new StudyFolder(
            directory, file == null ? List.of() : List.of(invocation.directory().resolve(file)))) {
      summarize(folder, folder.manifest(), invocation);
      return 0;
    }
  }

  private int runStudy(Path directory, Invocation invocation) throws IOException {
    if (file == null) {
      throw new InputException("STUDY.json", "is missing; name the study file");
    }
    Path studyFile = invocation.directory().toAbsolutePath().resolve(file);
    CheckedStudy study = CheckedStudy.of(studyFile, invocation);
    try (StudyFolder folder =
        new StudyFolder(
            directory, Stream.concat(Stream.of(studyFile), study.files().stream()).toList())) {
      invocation.warn(folder.guard.warnings());
      Manifest manifest = folder.begin(study.manifest());
      RunRecorder recorder = new RunRecorder(folder, manifest, retryFailed, invocation);
      invocation.err().println(recorder.saved() + "; " + recorder.left() + " to run");
      RunCounts counts;
      try {
        if (recorder.left() > 0) {
          carryOut(manifest, study, recorder, invocation);
        }
        counts = summarize(folder, manifest, invocation);
      } catch (IOException | RuntimeException e) {
        invocation.progress("");
        invocation.err().println(recorder.saved() + "; the same command resumes");
        throw e;
      }
      if (counts.left() > 0) {
        invocation.err().println("Stopped: " + recorder.saved() + "; the same command resumes");
      }
      return counts.finished() == counts.total() ? 0 : 1;
    }
  }

  private void carryOut(
      Manifest manifest, CheckedStudy study, RunRecorder recorder, Invocation invocation)
      throws IOException {
    recorder.show();
    if (cluster == null) {
      RunExecutor executor = new RunExecutor(manifest, study.source());
      ParallelRuns.run(
          recorder.pending(),
          Math.min(threads, recorder.left()),
          invocation::cancelled,
          (stop, run) -> recorder.accept(executor.run(run, stop)));
      return;
    }
    Path shipment = Files.createTempFile("beamplan-study-", ".zip");
    shipment.toFile().deleteOnExit();
    try {
      Shipment.pack(shipment, manifest, study, invocation);
      cluster.run(shipment, recorder.pending(), recorder::accept);
    } finally {
      Files.deleteIfExists(shipment);
    }
  }

  private RunCounts summarize(StudyFolder folder, Manifest manifest, Invocation invocation)
      throws IOException {
    invocation.progress("Writing the summary");
    SummaryText printout = new SummaryText(manifest);
    RunCounts counts = SummaryWriter.write(folder, manifest, printout, invocation.channels()::warn);
    invocation.reports().write(folder.directory());
    invocation.progress("");
    printout.printProblems(invocation.err());
    if (invocation.json()) {
      try (Reader summary =
          Files.newBufferedReader(folder.directory().resolve(StudyFolder.SUMMARY))) {
        summary.transferTo(invocation.out());
      }
    } else {
      printout.print(invocation.out(), counts, out);
    }
    return counts;
  }
}
