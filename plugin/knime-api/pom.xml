<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.smallarea</groupId>
    <artifactId>smallarea-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>smallarea-knime-api</artifactId>
  <name>Declarations of the KNIME API that we call</name>

  <description>
    Signatures of just the KNIME types and members that plugin/knime uses, so that it compiles
    without KNIME. Methods are abstract or native and constructors are empty. Never shipped and never
    run: the linkage check in update-site holds them against a real installation.
  </description>
</project>
