package org.smallarea.knime;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.knime.base.data.xml.SvgCell;
import org.knime.base.data.xml.SvgImageContent;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;

/** A node's picture as an image port, which KNIME's PDF and HTML reports take. */
final class SvgPort {
  private SvgPort() {}

  static ImagePortObjectSpec spec() {
    return new ImagePortObjectSpec(SvgCell.TYPE);
  }

  static PortObject of(String svg) {
    try {
      return new ImagePortObject(
          new SvgImageContent(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8))),
          spec());
    } catch (IOException e) {
      throw new UncheckedIOException("KNIME cannot read the node's picture", e);
    }
  }
}
