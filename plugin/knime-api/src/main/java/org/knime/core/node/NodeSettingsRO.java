package org.knime.core.node;

public interface NodeSettingsRO {
  String getString(String key) throws InvalidSettingsException;

  double getDouble(String key) throws InvalidSettingsException;

  boolean getBoolean(String key, boolean ifAbsent);

  String getString(String key, String ifAbsent);
}
