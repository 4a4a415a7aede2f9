package org.smallarea.cli.demo;

import java.util.List;

/** The demo's analyses, in the order in which they run. */
final class Examples {
  private Examples() {}

  static List<Example> all() {
    return List.of(
        new CountiesExample(),
        new PublishingExample(),
        new RatesExample(),
        new PovertyExample(),
        new ChangeExample(),
        new PollExample(),
        new TraitExample(),
        new BodyMassExample(),
        new MunicipalitiesExample());
  }
}
