package org.crosswind.python.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.crosswind.python.files.Folders;
import org.crosswind.python.files.SavedFiles;
import org.crosswind.python.files.ScriptDatabases;
import org.crosswind.python.files.ScriptFiles;
import org.crosswind.python.files.StorageModule;

/** An interpreter with storage, but no game. Scripts find their folders in the module "folders". */
final class BarePython implements AutoCloseable {
  final List<String> printed = new ArrayList<>();
  private final Path folder;
  private final TimeBudget budget;
  private final Interpreter interpreter;
  private final ScriptDatabases databases;

  BarePython(Path folder, TimeBudget budget) throws IOException {
    this.folder = folder;
    this.budget = budget;
    var folders = new Folders(List.of(folder.resolve("maps")), folder.resolve("local"), folder);
    var cache = new CodeCache();
    var files = new ScriptFiles(folders, new SavedFiles(Map.of()));
    interpreter = new Interpreter(folders, cache, budget, printed::add);
    databases = new ScriptDatabases(files);
    databases.warmUp();
    new StorageModule(interpreter, databases, budget).install(files, cache);
    Importer importer = interpreter.importer();
    importer.search(folder.toString());
    importer.define("_dice").__setattr__("seed", PyValues.of(1));
    var named = importer.define("folders");
    named.__setattr__("local", PyValues.of(folders.local().toString()));
    named.__setattr__("elsewhere", PyValues.of(folder.toString()));
  }

  ScriptFault run(String source) throws IOException {
    return interpreter.run(
        Files.writeString(Files.createTempFile(folder, "script", ".py"), source));
  }

  @Override
  public void close() {
    budget.close();
    databases.close();
  }
}
