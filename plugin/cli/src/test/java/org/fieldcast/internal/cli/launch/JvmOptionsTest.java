package org.fieldcast.internal.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.fieldcast.internal.testing.Outside;
import org.junit.jupiter.api.Test;

/** Java says nothing of a compile command that matches no class, so a rename would go unseen. */
class JvmOptionsTest {
  @Test
  void everyClassThatTheyNameExists() throws IOException {
    String options = Files.readString(Outside.repository("distribution/src/conf/jvm.options"));
    List<String> patterns =
        Pattern.compile("CompileCommand=\\w+,([^:]+)::")
            .matcher(options)
            .results()
            .map(found -> found.group(1))
            .filter(pattern -> !pattern.equals("*"))
            .distinct()
            .toList();
    assertThat(patterns).isNotEmpty().allMatch(JvmOptionsTest::exists);
  }

  private static boolean exists(String pattern) {
    String folder = pattern.substring(0, pattern.lastIndexOf('.'));
    if (!pattern.startsWith("org.fieldcast.")) {
      return JvmOptionsTest.class.getClassLoader().getResource(folder.replace('.', '/')) != null
          || ModuleLayer.boot().modules().stream()
              .anyMatch(module -> module.getPackages().contains(folder));
    }
    String regex = pattern.replace(".", "\\.").replace("*", ".*");
    return new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages(folder).stream()
            .map(JavaClass::getName)
            .anyMatch(name -> name.matches(regex));
  }
}
