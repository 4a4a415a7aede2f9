package org.knime.node.parameters;

import java.util.Optional;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObjectSpec;

public interface NodeParametersInput {
  PortObjectSpec[] getInPortSpecs();

  Optional<BufferedDataTable> getInTable(int port);
}
