package org.hazmap.convert;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.hazmap.convert.draft.ConversionNotes;
import org.hazmap.convert.draft.ModelDraft;
import org.hazmap.convert.draft.NewFiles;
import org.hazmap.convert.gem.GemFaults;
import org.hazmap.convert.job.JobImport;
import org.hazmap.convert.job.JobModel;
import org.hazmap.convert.jshis.JshisImport;
import org.hazmap.convert.jshis.JshisOptions;
import org.hazmap.convert.nrml.JobExport;
import org.hazmap.convert.nrml.NrmlExport;
import org.hazmap.convert.nrml.NrmlImport;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.OpenQuakeMessage;
import org.hazmap.input.ModelReader;
import org.hazmap.io.InputFiles;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.Layers;
import org.hazmap.study.OtherSites;
import org.hazmap.study.Study;

/**
 * One file converted, in the direction that its name implies.
 *
 * @param written the model or NRML file first, then those that it refers to
 * @param notes what was assumed, approximated or left out
 */
public record Conversion(List<Path> written, List<String> notes) {

  /**
   * The target is a file or a folder. What is already there is replaced only by force. The caller
   * sees the notes before anything is written.
   */
  public static Conversion of(
      Path input,
      Path target,
      JshisOptions options,
      boolean converged,
      boolean force,
      Consumer<List<String>> beforeWriting) {
    if (!Files.exists(input)) {
      throw new InputException(input.toString(), ConvertMessage.NOTHING_TO_CONVERT.of());
    }
    boolean jshis = JshisImport.accepts(input, options);
    if (!jshis && !options.equals(JshisOptions.NONE)) {
      throw new InputException(input.toString(), ConvertMessage.JSHIS_OPTIONS_ONLY.of());
    }
    if (converged && !JobModel.accepts(input)) {
      throw new InputException("--converged", OpenQuakeMessage.CONVERGED_WITHOUT_JOB.of());
    }
    boolean toNrml = !jshis && (Files.isDirectory(input) || isYaml(input));
    if (toNrml ? isYaml(target) : isXml(target) || isJob(target)) {
      throw new InputException(
          target.toString(),
          toNrml ? ConvertMessage.TARGET_NOT_NRML.of() : ConvertMessage.TARGET_NOT_MODEL.of());
    }
    Path modelFile = isYaml(target) ? target : target.resolve("model.yaml");
    ConversionNotes notes = new ConversionNotes();
    NewFiles files = new NewFiles();
    Diagnostics diagnostics = new Diagnostics();
    InputFiles.note(input, diagnostics);
    if (toNrml) {
      Study study = ModelReader.read(input);
      study.inputs().forEach(diagnostics::input);
      study.warnings().forEach(notes::add);
      if (isJob(target)) {
        new JobExport(study, target, notes, files).add();
      } else {
        Path file = isXml(target) ? target : target.resolve("source_model.xml");
        files.add(file, new NrmlExport(study, notes).document(file)::write);
      }
    } else {
      ModelDraft draft = new ModelDraft(modelFile, notes, files);
      ObjectNode model =
          jshis
              ? new JshisImport(draft, options, diagnostics).model(input)
              : isXml(input)
                  ? new NrmlImport(draft).model(input)
                  : JobModel.accepts(input)
                      ? JobImport.model(input, converged, draft, diagnostics)
                      : new GemFaults(draft)
                          .model(Layers.read(input, LayerOptions.NONE, diagnostics));
      diagnostics.warnings().forEach(notes::add);
      draft.finish(model, input);
    }
    beforeWriting.accept(notes.brief());
    // The national model has no use half made, while another's faults can be mended by hand.
    Consumer<UnaryOperator<Path>> check =
        drafts -> {
          if (jshis) {
            ModelReader.read(modelFile, OtherSites.NONE, drafts);
          }
        };
    return new Conversion(files.write(force, diagnostics.inputs(), check), notes.brief());
  }

  /** Reads a written model as a run would, and throws what is wrong with it. */
  public void verify() {
    if (isYaml(written.get(0))) {
      ModelReader.read(written.get(0));
    }
  }

  private static boolean isYaml(Path file) {
    return file.toString().matches("(?is).*\\.ya?ml");
  }

  private static boolean isJob(Path file) {
    return file.toString().matches("(?is).*\\.ini");
  }

  private static boolean isXml(Path file) {
    return file.toString().matches("(?is).*\\.(xml|nrml)");
  }
}
