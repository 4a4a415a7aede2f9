package org.smallarea.workflows;

/** Where a node comes from. KNIME uses this to offer to install a node that it lacks. */
public record Extension(Unit bundle, Unit feature, String vendor, String version) {
  /** The oldest KNIME that the workflows are meant for. A newer one opens them without asking. */
  static final String KNIME_VERSION = "5.8.0";

  /** The nodes that every KNIME desktop has. */
  public static final Extension KNIME_BASE =
      new Extension(
          new Unit("org.knime.base", "KNIME Base Nodes"),
          new Unit("org.knime.features.base.feature.group", "KNIME Base nodes"),
          "KNIME AG, Zurich, Switzerland",
          KNIME_VERSION);

  /** The nodes at a component's borders. */
  static final Extension KNIME_CORE =
      new Extension(
          new Unit("org.knime.core", "KNIME Core API"),
          KNIME_BASE.feature(),
          KNIME_BASE.vendor(),
          KNIME_VERSION);

  /** The Configuration nodes. */
  static final Extension KNIME_QUICK_FORMS =
      new Extension(
          new Unit("org.knime.js.quickforms", "KNIME Quick Form Nodes"),
          new Unit("org.knime.features.js.quickforms.feature.group", "KNIME Quick Forms"),
          KNIME_BASE.vendor(),
          KNIME_VERSION);

  /**
   * Our nodes. The version is that of the earliest release with all the options that are written.
   */
  public static final Extension SMALL_AREA =
      new Extension(
          new Unit("org.smallarea.knime", "Small Area Estimation: KNIME Nodes"),
          new Unit("org.smallarea.feature.feature.group", "Small Area Estimation for KNIME"),
          "Small Area Estimation for KNIME",
          "0.2.0");

  /** A bundle or feature. */
  public record Unit(String symbolicName, String name) {}

  /** The entries that name this extension in a node's file. */
  SettingsTree entries() {
    return entries("node-bundle-", bundle).withAll(entries("node-feature-", feature));
  }

  private SettingsTree entries(String prefix, Unit unit) {
    return SettingsTree.EMPTY
        .with(prefix + "name", unit.name())
        .with(prefix + "symbolic-name", unit.symbolicName())
        .with(prefix + "vendor", vendor)
        .with(prefix + "version", version);
  }
}
