package org.knime.base.data.xml;

import org.knime.core.data.DataType;

public class SvgCell {
  public static final DataType TYPE = null;
}
