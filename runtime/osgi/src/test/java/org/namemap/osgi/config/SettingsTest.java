package org.namemap.osgi.config;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.namemap.testkit.MapperAssert.assertRefused;

import java.util.List;
import java.util.Map;
import org.junit.Test;

public class SettingsTest {
  private static Settings with(String key, Object value) {
    return new Settings(Map.of("name", "m", "xml", "<flattenmapper/>", key, value));
  }

  @Test
  public void aNearMissGetsASuggestion() {
    assertSuggests("untrustd", "untrusted");
    assertSuggests("Trusted", "untrusted");
    assertSuggests("un-trusted", "untrusted");
    assertSuggests("namemap.untrusted", "untrusted");
    assertSuggests("nmae", "name");
    assertSuggests("flie", "file");
    assertSuggests("files", "file");
    assertSuggests("di", "id");
    assertSuggests("xlm", "xml");
  }

  private static void assertSuggests(String typed, String meant) {
    assertRefused(with(typed, "x")::check, typed, "Did you mean \"" + meant);
  }

  @Test
  public void anHonestKeyThatResemblesAShortOneIsPublished() {
    for (String key : List.of("uid", "pid", "ip", "xsl", "game", "role", "filter")) {
      Settings settings = with(key, "x");
      settings.check();
      assertEquals(Map.of(key, "x", "namemap.name", "m"), Map.copyOf(settings.serviceProperties()));
    }
  }

  @Test
  public void aRankingMustBeANumber() {
    assertRefused(with("service.ranking", "high")::check, "service.ranking", "high");
  }

  @Test
  public void untrustedWithoutAValueMeansTrue() {
    for (Object blank : List.of("", " ", List.of(), new String[] {""})) {
      assertTrue(with("untrusted", blank).isUntrusted());
    }
    assertFalse(with("other", "").isUntrusted());
  }

  @Test
  public void anyOtherBlankKeyOfOursIsValidAndIsNotPublished() {
    for (String key : List.of("file", "id", "service.ranking", "namemap.property.out")) {
      Settings settings = with(key, "");
      settings.check();
      assertEquals(Map.of("namemap.name", "m"), Map.copyOf(settings.serviceProperties()));
    }
  }

  @Test
  public void aListOfOneValueIsThatValue() {
    assertTrue(with("untrusted", new boolean[] {true}).isUntrusted());
    assertEquals(7, with("service.ranking", List.of(7)).serviceProperties().get("service.ranking"));
  }

  @Test
  public void aListOfSeveralValuesIsInvalid() {
    for (String key :
        List.of("untrusted", "id", "file", "service.ranking", "namemap.property.out")) {
      assertRefused(with(key, new String[] {"1", "2"})::check, key, "takes one value");
    }
  }
}
