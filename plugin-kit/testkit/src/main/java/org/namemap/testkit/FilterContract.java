package org.namemap.testkit;

import static org.junit.Assert.assertFalse;
import static org.namemap.testkit.MapperAssert.assertMapper;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;

/** The rules that every filter keeps. Extend it, and add tests of what yours does. */
public abstract class FilterContract extends ProviderContract {
  private final FilterProvider provider;
  private final Definition example;

  /** Tests {@code provider} with a valid definition of its element. */
  protected FilterContract(FilterProvider provider, Definition example) {
    this(provider, example, Environment.defaults());
  }

  /**
   * Does the same in an environment, for a provider that needs properties, files or host objects.
   *
   * @since 0.3.0
   */
  protected FilterContract(FilterProvider provider, Definition example, Environment environment) {
    super(provider, environment);
    this.provider = provider;
    this.example = example;
  }

  /** A filter that drops its text returns an empty one. */
  @Test
  public void neverReturnsNull() {
    assertNeverNull(bareFilter(example)::apply);
  }

  /** A filter keeps nothing from one name to the next. */
  @Test
  public void isSafeOnManyThreads() {
    Race.assertSameAnswers(bareFilter(example)::apply, names());
  }

  /** Starts assertions about a {@code <filtermapper>} that holds {@code filter} alone. */
  protected final MapperAssert assertFilter(Definition filter) {
    return assertMapper(FilterHolder.mapperOf(bareFilter(filter)));
  }

  /** Returns the provider's own filter, without the guard that the registry puts around it. */
  private Filter bareFilter(Definition filter) {
    List<Filter> created = new ArrayList<>();
    FilterProvider spy =
        new FilterProvider() {
          @Override
          public Descriptor descriptor() {
            return provider.descriptor();
          }

          @Override
          public Filter create(Context context) {
            created.add(provider.create(checkingAttributes(context)));
            return created.get(created.size() - 1);
          }
        };
    registryWith(spy, new FilterHolder()).create(FilterHolder.around(filter), contractEnvironment);
    assertFalse(filter + " does not use the provider", created.isEmpty());
    return created.get(created.size() - 1);
  }
}
