package org.knime.core.node;

public interface NodeSettingsWO {
  void addString(String key, String value);

  void addDouble(String key, double value);

  void addBoolean(String key, boolean value);
}
