package org.smallarea.nodes.gp;

import org.smallarea.math.gp.GpOptions.KernelForm;
import org.smallarea.nodes.spec.Choice;

/** The kernels that the dialog offers. */
enum KernelChoice implements Choice {
  MULTILEVEL(
      KernelForm.MULTILEVEL,
      "Multilevel",
      "A multilevel regression with an effect for each level and area, plus a smooth surface for"
          + " curves and interactions."),
  SQUARED_EXPONENTIAL(
      KernelForm.SQUARED_EXPONENTIAL,
      "Squared exponential",
      "The smooth surface alone, as first published. Areas get no effect of their own, so their"
          + " intervals tend to be too narrow.");

  private final KernelForm form;
  private final String title;
  private final String description;

  KernelChoice(KernelForm form, String title, String description) {
    this.form = form;
    this.title = title;
    this.description = description;
  }

  KernelForm form() {
    return form;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String description() {
    return description;
  }
}
