package org.smallarea.nodes.gp;

import org.smallarea.math.gp.GpOptions.KernelForm;
import org.smallarea.nodes.spec.Choice;

/** The kernels that the dialog offers. */
enum KernelChoice implements Choice {
  @Shown(
      title = "Multilevel",
      description =
          """
          A multilevel regression with an effect for each level and area, plus a smooth surface \
          for curves and interactions.\
          """)
  MULTILEVEL(KernelForm.MULTILEVEL),
  @Shown(
      title = "Squared exponential",
      description =
          """
          The smooth surface alone, as first published. Areas get no effect of their own, so \
          their intervals tend to be too narrow.\
          """)
  SQUARED_EXPONENTIAL(KernelForm.SQUARED_EXPONENTIAL);

  private final KernelForm form;

  KernelChoice(KernelForm form) {
    this.form = form;
  }

  KernelForm form() {
    return form;
  }

  String inWords() {
    return switch (this) {
      case MULTILEVEL ->
          "a sum of linear terms, level and area effects and a squared-exponential term";
      case SQUARED_EXPONENTIAL -> "the squared exponential";
    };
  }
}
