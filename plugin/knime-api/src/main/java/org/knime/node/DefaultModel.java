package org.knime.node;

import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.node.parameters.NodeParameters;

public abstract class DefaultModel {
  public interface RequireModelParameters {
    RequireConfigureOrRearrangeColumns parametersClass(Class<? extends NodeParameters> type);
  }

  public interface RequireConfigureOrRearrangeColumns {
    RequireExecute configure(ConfigureOrRearrangerConsumer<ConfigureInput, ConfigureOutput> step);
  }

  public interface ConfigureOrRearrangerConsumer<I, O> {
    void accept(I input, O output) throws InvalidSettingsException;
  }

  public interface ConfigureInput {
    <S extends NodeParameters> S getParameters();

    DataTableSpec[] getInTableSpecs();

    PortType[] getOutPortTypes();
  }

  public interface ConfigureOutput {
    <S extends PortObjectSpec> void setOutSpecs(S[] specs);

    void setWarningMessage(String message);
  }

  public interface RequireExecute {
    DefaultModel execute(ExecuteConsumer step);
  }

  public interface ExecuteConsumer {
    void accept(ExecuteInput input, ExecuteOutput output)
        throws CanceledExecutionException, KNIMEException;
  }

  public interface ExecuteInput {
    <S extends NodeParameters> S getParameters();

    BufferedDataTable[] getInTables();

    ExecutionContext getExecutionContext();

    PortType[] getOutPortTypes();
  }

  public interface ExecuteOutput {
    <D extends PortObject> void setOutData(D[] data);

    @SuppressWarnings("unchecked")
    <D extends PortObject> void setInternalData(D... data);

    void setWarningMessage(String message);
  }
}
