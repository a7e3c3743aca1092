package org.namemap.testkit.hosts;

import com.example.stripversion.StripVersionProvider;
import java.net.URISyntaxException;
import java.nio.file.Path;

/** The contract holds for one of the sample plugins. */
public class SamplePluginIT extends PackagedPluginContract {
  public SamplePluginIT() throws URISyntaxException {
    super(
        Path.of(
            StripVersionProvider.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI()));
  }
}
