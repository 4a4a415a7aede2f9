<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.smallarea</groupId>
    <artifactId>smallarea-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>smallarea-knime-generator</artifactId>
  <name>Generator of the KNIME factories and dialogs</name>

  <dependencies>
    <dependency>
      <groupId>org.smallarea</groupId>
      <artifactId>org.smallarea.nodes</artifactId>
    </dependency>
    <dependency>
      <groupId>org.smallarea</groupId>
      <artifactId>smallarea-test-support</artifactId>
    </dependency>
  </dependencies>
</project>
