package org.facts.powsybl.internal.input;

import com.powsybl.commons.datasource.DataSourceUtil;
import com.powsybl.commons.datasource.ReadOnlyDataSource;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** All that an importer of PowSyBl can see, under names of our own. */
public record Contents(Map<String, Content> files) implements ReadOnlyDataSource {
  private static final String NAME = "grid";

  /** One file, whose extension tells the importer its format. */
  public static Contents of(String extension, byte[] bytes) {
    return new Contents(Map.of(NAME + "." + extension, () -> new ByteArrayInputStream(bytes)));
  }

  @Override
  public String getBaseName() {
    return NAME;
  }

  @Override
  public boolean isDataExtension(String extension) {
    return true;
  }

  @Override
  public boolean exists(String suffix, String extension) {
    return exists(DataSourceUtil.getFileName(NAME, suffix, extension));
  }

  @Override
  public boolean exists(String name) {
    return files.containsKey(name);
  }

  @Override
  public InputStream newInputStream(String suffix, String extension) throws IOException {
    return newInputStream(DataSourceUtil.getFileName(NAME, suffix, extension));
  }

  @Override
  public InputStream newInputStream(String name) throws IOException {
    Content content = files.get(name);
    if (content == null) {
      throw new FileNotFoundException(name);
    }
    return content.open();
  }

  @Override
  public Set<String> listNames(String regex) {
    return files.keySet().stream()
        .filter(name -> name.matches(regex))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
