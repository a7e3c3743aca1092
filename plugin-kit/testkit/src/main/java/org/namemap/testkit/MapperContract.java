package org.namemap.testkit;

import static org.junit.Assert.assertFalse;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.api.FileNameMapper;
import org.namemap.api.MappingException;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.MapperProvider;

/**
 * The rules that every mapper keeps. Extend it, and add tests of what yours does.
 *
 * <pre>{@code
 * public class MergeTest extends MapperContract {
 *   public MergeTest() {
 *     super(new MergeProvider(), Definition.of("mergemapper").with("to", "all.tar"));
 *   }
 * }
 * }</pre>
 */
public abstract class MapperContract extends ProviderContract {
  private final MapperProvider provider;
  private final Definition example;

  /** Tests {@code provider} with a valid definition of its element. */
  protected MapperContract(MapperProvider provider, Definition example) {
    this(provider, example, Environment.defaults());
  }

  /**
   * Does the same in an environment, for a provider that needs properties, files or host objects.
   *
   * @since 0.3.0
   */
  protected MapperContract(MapperProvider provider, Definition example, Environment environment) {
    super(provider, environment);
    this.provider = provider;
    this.example = example;
  }

  /** An ignored name has an empty list, and a bad one a {@link MappingException}. */
  @Test
  public void neverReturnsNull() {
    assertNeverNull(bareMapper()::map);
  }

  /** A mapper keeps nothing from one name to the next. */
  @Test
  public void isSafeOnManyThreads() {
    Race.assertSameAnswers(bareMapper()::map, names());
  }

  /** Returns the provider's own mapper, without the guard that the registry puts around it. */
  private FileNameMapper bareMapper() {
    List<FileNameMapper> created = new ArrayList<>();
    MapperProvider spy =
        new MapperProvider() {
          @Override
          public Descriptor descriptor() {
            return provider.descriptor();
          }

          @Override
          public FileNameMapper create(Context context) {
            created.add(provider.create(checkingAttributes(context)));
            return created.get(created.size() - 1);
          }
        };
    registryWith(spy).create(example, contractEnvironment);
    assertFalse(example + " does not use the provider", created.isEmpty());
    return created.get(created.size() - 1);
  }
}
