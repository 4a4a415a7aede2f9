/**
 * Writes KNIME workflows without KNIME.
 *
 * <p>Take nodes from {@link org.smallarea.workflows.BaseNodes} and {@link
 * org.smallarea.workflows.SmallAreaNodes}, place and connect them in a {@link
 * org.smallarea.workflows.Workflow}, and write it with {@link
 * org.smallarea.workflows.WorkflowFiles}.
 */
package org.smallarea.workflows;
